package io.github.lucenemapper.contract;

import io.github.lucenemapper.engine.opensearch.TestServer;
import io.github.lucenemapper.testing.TestIndex;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;

/** Every contract that the embedded engine keeps, on a real OpenSearch node. */
class OpenSearchContractsTest {

    @AutoClose
    private final TestServer server = new TestServer();

    /** Without a server this skips the tests, before one of them can take that for the failure that it expects. */
    @BeforeAll
    static void startTheServer() {
        TestServer.uri();
    }

    @Nested
    class AdminOnOpenSearch extends AdminContract {
        @Override
        protected TestIndex openIndex(TestIndex.Options options) {
            return server.open(options);
        }
    }

    @Nested
    class ComparisonOnOpenSearch extends ComparisonContract {
        @Override
        protected TestIndex openIndex(TestIndex.Options options) {
            return server.open(options);
        }
    }

    @Nested
    class CriteriaOnOpenSearch extends CriteriaContract {
        @Override
        protected TestIndex openIndex(TestIndex.Options options) {
            return server.open(options);
        }
    }

    @Nested
    class AnyElementOnOpenSearch extends AnyElementContract {
        @Override
        protected TestIndex openIndex(TestIndex.Options options) {
            return server.open(options);
        }
    }

    @Nested
    class EmbeddingOnOpenSearch extends EmbeddingContract {
        @Override
        protected TestIndex openIndex(TestIndex.Options options) {
            return server.open(options);
        }
    }

    @Nested
    class SemanticOnOpenSearch extends SemanticContract {
        @Override
        protected TestIndex openIndex(TestIndex.Options options) {
            return server.open(options);
        }
    }

    @Nested
    class ExportOnOpenSearch extends ExportContract {
        @Override
        protected TestIndex openIndex(TestIndex.Options options) {
            return server.open(options);
        }
    }

    @Nested
    class FacetOnOpenSearch extends FacetContract {
        @Override
        protected TestIndex openIndex(TestIndex.Options options) {
            return server.open(options, 3);
        }
    }

    @Nested
    class TenantOnOpenSearch extends TenantContract {
        @Override
        protected TestIndex openIndex(TestIndex.Options options) {
            return server.open(options);
        }
    }

    @Nested
    class RandomTenantOnOpenSearch extends RandomTenantContract {
        @Override
        protected TestIndex openIndex(TestIndex.Options options) {
            return server.open(options);
        }
    }

    @Nested
    class FormatOnOpenSearch extends FormatContract {
        @Override
        protected TestIndex openIndex(TestIndex.Options options) {
            return server.open(options);
        }
    }

    @Nested
    class HighlightingOnOpenSearch extends HighlightingContract {
        @Override
        protected TestIndex openIndex(TestIndex.Options options) {
            return server.open(options);
        }
    }

    @Nested
    class MappingOnOpenSearch extends MappingContract {
        @Override
        protected TestIndex openIndex(TestIndex.Options options) {
            return server.open(options);
        }
    }

    @Nested
    class MigrationOnOpenSearch extends MigrationContract {
        @Override
        protected TestIndex openIndex(TestIndex.Options options) {
            return server.open(options);
        }
    }

    @Nested
    class MixedSearchOnOpenSearch extends MixedSearchContract {
        @Override
        protected TestIndex openIndex(TestIndex.Options options) {
            return server.open(options);
        }
    }

    @Nested
    class NearestOnOpenSearch extends NearestContract {
        @Override
        protected TestIndex openIndex(TestIndex.Options options) {
            return server.open(options, 3);
        }
    }

    @Nested
    class PagingOnOpenSearch extends PagingContract {
        @Override
        protected TestIndex openIndex(TestIndex.Options options) {
            return server.open(options, 3);
        }
    }

    @Nested
    class PlacesOnOpenSearch extends PlacesContract {
        @Override
        protected TestIndex openIndex(TestIndex.Options options) {
            return server.open(options);
        }
    }

    @Nested
    class RandomSearchOnOpenSearch extends RandomSearchContract {
        @Override
        protected TestIndex openIndex(TestIndex.Options options) {
            return server.open(options, 3);
        }
    }

    @Nested
    class ValueTextOnOpenSearch extends ValueTextContract {
        @Override
        protected TestIndex openIndex(TestIndex.Options options) {
            return server.open(options);
        }
    }

    @Nested
    class ExplanationOnOpenSearch extends ExplanationContract {
        @Override
        protected TestIndex openIndex(TestIndex.Options options) {
            return server.open(options);
        }
    }

    @Nested
    class ForgivingOnOpenSearch extends ForgivingContract {
        @Override
        protected TestIndex openIndex(TestIndex.Options options) {
            return server.open(options);
        }
    }

    @Nested
    class WordFormsOnOpenSearch extends WordFormsContract {
        @Override
        protected TestIndex openIndex(TestIndex.Options options) {
            return server.open(options);
        }
    }

    @Nested
    class RankingOnOpenSearch extends RankingContract {
        @Override
        protected TestIndex openIndex(TestIndex.Options options) {
            return server.open(options);
        }
    }

    @Nested
    class SeveralTypesOnOpenSearch extends SeveralTypesContract {
        @Override
        protected TestIndex openIndex(TestIndex.Options options) {
            return server.open(options);
        }
    }

    @Nested
    class SuggestionsOnOpenSearch extends SuggestionsContract {
        @Override
        protected TestIndex openIndex(TestIndex.Options options) {
            return server.open(options);
        }
    }

    @Nested
    class SyntaxOnOpenSearch extends SyntaxContract {
        @Override
        protected TestIndex openIndex(TestIndex.Options options) {
            return server.open(options);
        }
    }

    @Nested
    class TemplateOnOpenSearch extends TemplateContract {
        @Override
        protected TestIndex openIndex(TestIndex.Options options) {
            return server.open(options);
        }
    }

    @Nested
    class TypedTextOnOpenSearch extends TypedTextContract {
        @Override
        protected TestIndex openIndex(TestIndex.Options options) {
            return server.open(options);
        }
    }

    @Nested
    class BoostOnOpenSearch extends BoostContract {
        @Override
        protected TestIndex openIndex(TestIndex.Options options) {
            return server.open(options);
        }
    }

    @Nested
    class CollationOnOpenSearch extends CollationContract {
        @Override
        protected TestIndex openIndex(TestIndex.Options options) {
            return server.open(options, 2);
        }
    }

    @Nested
    class MapsOnOpenSearch extends MapContract {
        @Override
        protected TestIndex openIndex(TestIndex.Options options) {
            return server.open(options, 2);
        }
    }

    @Nested
    class PinAndDistinctOnOpenSearch extends PinAndDistinctContract {
        @Override
        protected TestIndex openIndex(TestIndex.Options options) {
            return server.open(options, 3);
        }
    }

    @Nested
    class SummaryFacetOnOpenSearch extends SummaryFacetContract {
        @Override
        protected TestIndex openIndex(TestIndex.Options options) {
            return server.open(options, 3);
        }
    }

    @Nested
    class RandomShapingOnOpenSearch extends RandomShapingContract {
        @Override
        protected TestIndex openIndex(TestIndex.Options options) {
            return server.open(options, 3);
        }

        @Override
        protected int rounds() {
            return Integer.getInteger("rounds", 16);
        }
    }
}
