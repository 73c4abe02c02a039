package io.github.lucenemapper.core.search;

import io.github.lucenemapper.core.types.Feeder;
import io.github.lucenemapper.core.types.PreparedType;
import io.github.lucenemapper.core.types.TypeRegistry;
import io.github.lucenemapper.schema.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns rows into objects: by their model, or by asking the feeder that owns them. */
record ObjectLoader(TypeRegistry types) {

    /**
     * Returns the object of each row, in order, or null for one that has vanished from its source.
     *
     * @param scores the score of each row; NaN where there is none
     */
    List<@Nullable Object> load(List<Row> rows, float[] scores) {
        @Nullable Object[] objects = new Object[rows.size()];
        Map<Feeder, List<Integer>> elsewhere = new HashMap<>();
        for (int i = 0; i < objects.length; i++) {
            Row row = rows.get(i);
            PreparedType type = types.preparedFor(row);
            Feeder owner = type.owner();
            if (owner == null) {
                objects[i] = type.model().read(row, scores[i]);
            } else {
                elsewhere.computeIfAbsent(owner, key -> new ArrayList<>()).add(i);
            }
        }
        elsewhere.forEach((owner, places) -> {
            List<@Nullable Object> fetched =
                    owner.fetch(places.stream().map(rows::get).toList());
            for (int i = 0; i < places.size(); i++) {
                int place = places.get(i);
                Object object = fetched.get(i);
                if (object != null) {
                    types.model(object.getClass()).setScore(object, scores[place]);
                }
                objects[place] = object;
            }
        });
        return Arrays.asList(objects);
    }
}
