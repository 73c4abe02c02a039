package io.github.lucenemapper.sync;

import io.github.lucenemapper.support.Internal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads what a JDBC URL says about its database. */
@Internal
public final class JdbcUrls {

    private static final Pattern IN_MEMORY =
            Pattern.compile(":(h2:mem|hsqldb:mem|derby:memory):|:sqlite:(.*:memory:|.*mode=memory|$)");

    private JdbcUrls() {}

    public static boolean isInMemory(@Nullable String url) {
        return url != null && IN_MEMORY.matcher(url).find();
    }
}
