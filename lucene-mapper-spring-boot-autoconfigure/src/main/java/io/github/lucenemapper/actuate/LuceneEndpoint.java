package io.github.lucenemapper.actuate;

import io.github.lucenemapper.IndexAdmin;
import io.github.lucenemapper.IndexStats;
import io.github.lucenemapper.core.types.TypeRegistry;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.Quoted;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import org.springframework.boot.actuate.endpoint.InvalidEndpointRequestException;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;
import org.springframework.boot.actuate.endpoint.annotation.Selector;
import org.springframework.boot.actuate.endpoint.annotation.WriteOperation;
import org.springframework.dao.ConcurrencyFailureException;
import org.springframework.dao.InvalidDataAccessApiUsageException;

/** Shows the statistics of the index, and rebuilds or reindexes a type. */
@Internal
@Endpoint(id = "lucene")
public final class LuceneEndpoint {

    /** The outcome of a rebuild. */
    public record Rebuilt(String type, long objects) {}

    private final IndexAdmin admin;
    private final TypeRegistry types;

    public LuceneEndpoint(IndexAdmin admin, TypeRegistry types) {
        this.admin = admin;
        this.types = types;
    }

    @ReadOperation
    public IndexStats stats() {
        return admin.stats();
    }

    @WriteOperation
    public Rebuilt rebuild(@Selector String type) {
        return run(type, admin::rebuild);
    }

    /** An endpoint's paths have no fixed parts, so the word {@code reindex} is a selector. */
    @WriteOperation
    public Rebuilt reindex(@Selector String type, @Selector String action) {
        if (!action.equals("reindex")) {
            throw badRequest("There is no action " + Quoted.of(action) + ". The only one is 'reindex'.");
        }
        return run(type, admin::reindex);
    }

    /** Takes the type's name in the index, so that a request can never make the application load a class. */
    private Rebuilt run(String type, ToLongFunction<Class<?>> operation) {
        Map<String, Class<?>> known = new TreeMap<>();
        types.subtypes(Object.class).forEach(model -> known.put(model.schema().name(), model.type()));
        Class<?> named = known.get(type);
        if (named == null) {
            throw badRequest("The index has no type " + Quoted.of(type) + ". Its types are " + known.keySet() + ".");
        }
        try {
            return new Rebuilt(type, operation.applyAsLong(named));
        } catch (InvalidDataAccessApiUsageException | ConcurrencyFailureException e) {
            InvalidEndpointRequestException refusal = badRequest(String.valueOf(e.getMessage()));
            refusal.initCause(e);
            throw refusal;
        }
    }

    private static InvalidEndpointRequestException badRequest(String reason) {
        return new InvalidEndpointRequestException(reason, reason);
    }
}
