package io.github.lucenemapper.autoconfigure;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.core.MappedIndex;
import io.github.lucenemapper.files.FolderFeeder;
import io.github.lucenemapper.files.FolderIndexer;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.SetupException;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.function.SingletonSupplier;

/** Defines the {@link FolderIndexer} when Apache Tika is there, and refuses configured folders when it is not. */
@AutoConfiguration(after = LuceneAutoConfiguration.class)
@Internal
public final class FolderAutoConfiguration {

    @Bean
    SmartInitializingSingleton luceneMapperFolderCheck(
            LuceneProperties properties, ObjectProvider<FolderFeeder> feeder) {
        return () -> {
            if (!properties.getFolders().isEmpty() && feeder.getIfAvailable() == null) {
                throw new SetupException(
                        "lucene.folders is set, but Apache Tika, which reads the files, is not on the class path.",
                        "Add the dependencies org.apache.tika:tika-core and"
                                + " org.apache.tika:tika-parsers-standard-package, both in version 3.3.3 or a later 3.x.");
            }
        };
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(
            name = {
                "org.apache.tika.Tika",
                "org.apache.tika.parser.html.JSoupParser",
                "org.apache.tika.parser.pdf.PDFParser",
                "org.apache.tika.parser.pkg.PackageParser"
            })
    static class WithTika {

        @Bean
        FolderFeeder luceneMapperFolders(
                ObjectProvider<LuceneTemplate> template,
                ObjectProvider<MappedIndex> index,
                LuceneProperties properties) {
            return new FolderFeeder(
                    SingletonSupplier.<LuceneTemplate>of(template::getObject)::obtain,
                    SingletonSupplier.<MappedIndex>of(index::getObject)::obtain,
                    properties.getFolders().entrySet().stream()
                            .map(folder -> folder.getValue().toFolder(folder.getKey()))
                            .toList(),
                    properties.getLimits().forFiles(),
                    properties.indexFolder());
        }

        @Bean
        @ConditionalOnMissingBean
        FolderIndexer folderIndexer(FolderFeeder feeder) {
            return feeder.indexer();
        }
    }
}
