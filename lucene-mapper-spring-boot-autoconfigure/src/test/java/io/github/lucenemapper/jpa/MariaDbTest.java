package io.github.lucenemapper.jpa;

import io.github.lucenemapper.jpa.DatabaseContract.Database;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;

@Tag("slow")
class MariaDbTest {

    @BeforeAll
    static void needsTheServer() {
        Assumptions.assumeTrue(MariaDb.isInstalled(), "MariaDB is not installed; on Debian, install mariadb-server");
    }

    @Nested
    class EntityChanges extends EntityChangesContract {
        EntityChanges() {
            super(Database.MARIADB);
        }
    }

    @Nested
    class EntitySearch extends EntitySearchContract {
        EntitySearch() {
            super(Database.MARIADB);
        }
    }

    @Nested
    class Settling extends SettlingContract {
        Settling() {
            super(Database.MARIADB);
        }
    }

    @Nested
    class AwkwardMappings extends AwkwardMappingsContract {
        AwkwardMappings() {
            super(Database.MARIADB);
        }
    }

    @Nested
    class RandomTransactions extends RandomTransactionsContract {
        RandomTransactions() {
            super(Database.MARIADB);
        }
    }
}
