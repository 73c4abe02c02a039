package io.github.lucenemapper.schema;

import io.github.lucenemapper.support.Quoted;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Keys that are the positions of an enum's constants. */
final class EnumKeys implements KeyCodec {

    private final List<String> constants;
    private final Map<String, Long> positions = new HashMap<>();

    EnumKeys(List<String> constants) {
        this.constants = constants;
        for (String constant : constants) {
            positions.put(constant, (long) positions.size());
        }
    }

    @Override
    public boolean numeric() {
        return true;
    }

    @Override
    public Object key(Object rowValue) {
        Long position = positions.get((String) rowValue);
        if (position == null) {
            throw new IllegalArgumentException(Quoted.of(rowValue) + " is not " + expected());
        }
        return position;
    }

    @Override
    public String text(Object key) {
        return constants.get(((Long) key).intValue());
    }

    @Override
    public Place locate(Object value) {
        return Place.at(key(TextKeys.textOf(value)));
    }

    @Override
    public String expected() {
        return "one of " + Quoted.of(String.join(", ", constants));
    }
}
