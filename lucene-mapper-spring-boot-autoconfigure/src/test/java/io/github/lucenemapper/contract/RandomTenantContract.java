package io.github.lucenemapper.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lucenemapper.IndexAdmin;
import io.github.lucenemapper.IndexSource;
import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.contract.TenantCalls.Call;
import io.github.lucenemapper.contract.TenantCalls.Client;
import io.github.lucenemapper.contract.TenantCalls.Memo;
import io.github.lucenemapper.contract.TenantCalls.Memos;
import io.github.lucenemapper.contract.TenantCalls.Shared;
import io.github.lucenemapper.repository.SearchRepository;
import io.github.lucenemapper.repository.SearchRepositoryFactoryBean;
import io.github.lucenemapper.search.Boost;
import io.github.lucenemapper.search.Facet;
import io.github.lucenemapper.search.Search;
import io.github.lucenemapper.testing.EngineContract;
import io.github.lucenemapper.testing.Seeds;
import io.github.lucenemapper.testing.TestIndex;
import io.github.lucenemapper.testing.TopicEmbedder;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.dao.InvalidDataAccessApiUsageException;
import org.springframework.util.ReflectionUtils;

/**
 * Each of three tenants gets from a common index what it gets from an index of its own. Every method of the API must take
 * part, so a new one fails this test until {@link TenantCalls} calls it.
 */
public abstract class RandomTenantContract extends EngineContract {

    private static final List<Class<?>> API =
            List.of(LuceneTemplate.class, Search.class, SearchRepository.class, IndexAdmin.class);

    private final Set<Method> called = new HashSet<>();
    private String current;

    @Test
    void everyCallAnswersAsAnIndexOfThatTenantAloneDoes() {
        TestIndex.Options options = new TestIndex.Options().declare(Memo.class, Shared.class);
        options.source(Memo.class, IndexSource.of(Stream::empty, ids -> List.of()));
        options.tenant = () -> current;
        options.embedder = new TopicEmbedder("topics");
        options.clock = () -> Clock.fixed(Instant.parse("2024-08-01T00:00:00Z"), ZoneOffset.UTC);
        LuceneTemplate lucene = recorded(LuceneTemplate.class, restart(options));
        Memos memos = repository(lucene);
        boolean embedded = !index().engine().isShared();
        List<Call> script = new TenantCalls(Seeds.random("tenants"))
                .script(embedded ? 3 : 1, Integer.getInteger("searches", embedded ? 25 : 3), embedded);
        script.add(1, new Call("refresh", client -> {
            client.lucene().refresh(Memo.class, List.of(5L));
            return client.lucene().count(Memo.class);
        }));

        Map<String, List<String>> alone = new HashMap<>();
        for (String tenant : TenantCalls.TENANTS) {
            startAnew(lucene);
            alone.put(
                    tenant,
                    script.stream()
                            .map(call -> answer(call, client(tenant, lucene, memos)))
                            .toList());
            assertThat(alone.get(tenant).stream()
                            .filter(answer -> answer.contains(tenant + ":"))
                            .count())
                    .as("answers with objects")
                    .isGreaterThan(script.size() / 3);
        }

        startAnew(lucene);
        SoftAssertions softly = new SoftAssertions();
        for (int i = 0; i < script.size(); i++) {
            Call call = script.get(i);
            assertRefusedWithoutATenant(call, client(TenantCalls.TENANTS.get(0), lucene, memos));
            for (String tenant : TenantCalls.TENANTS) {
                softly.assertThat(answer(call, client(tenant, lucene, memos)))
                        .as("%s as %s", call.name(), tenant)
                        .isEqualTo(alone.get(tenant).get(i));
            }
        }
        softly.assertAll();

        assertWhatConcernsAllIsRefused(lucene.forTenant("acme").admin());
        assertThat(called)
                .containsAll(
                        API.stream().flatMap(RandomTenantContract::methodsOf).toList());
    }

    @Test
    void everyKindOfFacetAndBoostTakesPart() {
        assertThat(TenantCalls.FACETS.keySet()).isEqualTo(makersOf(Facet.class));
        assertThat(TenantCalls.BOOSTS.keySet()).isEqualTo(makersOf(Boost.class));
    }

    private static Set<String> makersOf(Class<?> type) {
        return methodsOf(type)
                .filter(method -> method.getReturnType() == type)
                .map(Method::getName)
                .collect(Collectors.toSet());
    }

    private static Stream<Method> methodsOf(Class<?> type) {
        return Stream.of(type.getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isSynthetic());
    }

    private static void startAnew(LuceneTemplate lucene) {
        lucene.acrossTenants().admin().clear();
        lucene.saveAll(List.of(new Shared("terms", "green marble river"), new Shared("help", "password quartz")));
    }

    private Client client(String tenant, LuceneTemplate lucene, Memos memos) {
        Path file = folder.resolve(TenantCalls.TENANTS.indexOf(tenant) + ".jsonl");
        return new Client(tenant, lucene, memos, () -> lucene.forTenant(current).admin(), file);
    }

    private String answer(Call call, Client client) {
        current = client.tenant();
        return call.answer().apply(client).toString();
    }

    private void assertRefusedWithoutATenant(Call call, Client client) {
        current = null;
        assertThatThrownBy(() -> call.answer().apply(client), call.name())
                .as(call.name())
                .isInstanceOf(InvalidDataAccessApiUsageException.class)
                .hasMessageContaining("acrossTenants()");
    }

    private void assertWhatConcernsAllIsRefused(IndexAdmin admin) {
        List<Runnable> operations = List.of(
                () -> admin.rebuild(Memo.class),
                () -> admin.rebuild(Memo.class, Stream.empty()),
                () -> admin.reindex(Memo.class),
                () -> admin.verify(Memo.class),
                () -> admin.repair(Memo.class),
                () -> admin.backup(folder.resolve("backup")),
                admin::optimize,
                admin::stats);
        operations.forEach(operation -> assertThatThrownBy(operation::run).hasMessageContaining("for one tenant"));
    }

    private Memos repository(LuceneTemplate lucene) {
        SearchRepositoryFactoryBean<Memos> factory = new SearchRepositoryFactoryBean<>(
                Memos.class, new String[0], lucene, index().types(), new DefaultListableBeanFactory());
        factory.afterSingletonsInstantiated();
        return recorded(Memos.class, factory.getObject());
    }

    /** Notes the methods that are called on an object, and on those parts of the API that it returns. */
    private <T> T recorded(Class<T> type, Object target) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    called.add(method);
                    ReflectionUtils.makeAccessible(method);
                    Object result = ReflectionUtils.invokeMethod(method, target, arguments);
                    return API.contains(method.getReturnType()) ? recorded(method.getReturnType(), result) : result;
                }));
    }
}
