package io.github.lucenemapper.jpa;

import io.github.lucenemapper.jpa.DatabaseContract.Database;
import org.junit.jupiter.api.Nested;

class EntitiesOnOpenSearchTest {

    @Nested
    class EntityChanges extends EntityChangesContract {
        EntityChanges() {
            super(Database.OPENSEARCH);
        }
    }

    @Nested
    class EntitySearch extends EntitySearchContract {
        EntitySearch() {
            super(Database.OPENSEARCH);
        }
    }

    @Nested
    class Settling extends SettlingContract {
        Settling() {
            super(Database.OPENSEARCH);
        }
    }

    @Nested
    class Repairs extends RepairContract {
        Repairs() {
            super(Database.OPENSEARCH);
        }
    }
}
