package io.github.lucenemapper.jpa;

import io.github.lucenemapper.jpa.DatabaseContract.Database;
import org.junit.jupiter.api.Nested;

class PostgresTest {

    @Nested
    class EntityChanges extends EntityChangesContract {
        EntityChanges() {
            super(Database.POSTGRES);
        }
    }

    @Nested
    class EntitySearch extends EntitySearchContract {
        EntitySearch() {
            super(Database.POSTGRES);
        }
    }

    @Nested
    class Settling extends SettlingContract {
        Settling() {
            super(Database.POSTGRES);
        }
    }

    @Nested
    class AwkwardMappings extends AwkwardMappingsContract {
        AwkwardMappings() {
            super(Database.POSTGRES);
        }
    }

    @Nested
    class RandomTransactions extends RandomTransactionsContract {
        RandomTransactions() {
            super(Database.POSTGRES);
        }
    }

    @Nested
    class Repairs extends RepairContract {
        Repairs() {
            super(Database.POSTGRES);
        }
    }
}
