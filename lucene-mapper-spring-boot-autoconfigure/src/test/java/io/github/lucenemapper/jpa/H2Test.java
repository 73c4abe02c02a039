package io.github.lucenemapper.jpa;

import io.github.lucenemapper.jpa.DatabaseContract.Database;
import org.junit.jupiter.api.Nested;

class H2Test {

    @Nested
    class EntityChanges extends EntityChangesContract {
        EntityChanges() {
            super(Database.H2);
        }
    }

    @Nested
    class EntitySearch extends EntitySearchContract {
        EntitySearch() {
            super(Database.H2);
        }
    }

    @Nested
    class Settling extends SettlingContract {
        Settling() {
            super(Database.H2);
        }
    }

    @Nested
    class AwkwardMappings extends AwkwardMappingsContract {
        AwkwardMappings() {
            super(Database.H2);
        }
    }

    @Nested
    class RandomTransactions extends RandomTransactionsContract {
        RandomTransactions() {
            super(Database.H2);
        }
    }

    @Nested
    class Repairs extends RepairContract {
        Repairs() {
            super(Database.H2);
        }
    }
}
