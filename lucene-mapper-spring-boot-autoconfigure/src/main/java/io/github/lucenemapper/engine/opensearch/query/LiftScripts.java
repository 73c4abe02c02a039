package io.github.lucenemapper.engine.opensearch.query;

import io.github.lucenemapper.engine.Lift;
import io.github.lucenemapper.engine.LiftCurve;
import io.github.lucenemapper.engine.opensearch.client.Json;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.KeyNumbers;
import org.apache.lucene.geo.GeoUtils;
import tools.jackson.databind.node.ObjectNode;

/**
 * Painless that works out lifts on the cluster, as {@link LiftCurve} and {@link Lift.ByDistance} do here. The sources are
 * constant, because the server compiles each once and limits how many it compiles.
 */
final class LiftScripts {

    /** Reads the keys as {@link KeyNumbers} does: those of times and decimals are text, which no built-in function takes. */
    private static final String BY_VALUE = KeyScripts.KEYS_OF + """
            List keys = keysOf(doc[params.field], params);
            if (keys.size() == 0) { return 0; }
            def key = keys.get(params.rises ? keys.size() - 1 : 0);
            double value = 0;
            if (params.keys == 'whole') {
              value = ((double) key - params.zero) * params.unit;
            } else if (params.keys == 'floating') {
              long bits = key;
              value = Double.longBitsToDouble(bits ^ ((bits >> 63) & Long.MAX_VALUE));
            } else if (params.keys == 'time') {
              long seconds = Long.parseUnsignedLong(key.substring(0, 16), 16) ^ Long.MIN_VALUE;
              value = seconds + Long.parseLong(key.substring(16), 16) / 1e9;
            } else if (key != '1') {
              String text = key;
              boolean negative = text.startsWith('0');
              long exponent = Long.parseLong(text.substring(1, 10), 16) - (1L << 35);
              int count = (int) Math.min(18, text.length() - (negative ? 11 : 10));
              long digits = Long.parseLong(text.substring(10, 10 + count));
              if (negative) {
                digits -= Long.parseLong('999999999999999999'.substring(0, count));
                exponent = -exponent;
              }
              value = Double.parseDouble(digits + 'E' + (exponent - count));
            }
            if (Double.isNaN(value)) { return 0; }
            double centre = params.centre;
            double spread = params.spread;
            if (params.recent) { return spread / (spread + Math.max(0, centre - value)); }
            double spreads = Math.min(Math.abs(value - centre) / spread, params.maxSpreads);
            double asinh = Math.signum(value - centre) * Math.log(spreads + Math.sqrt(spreads * spreads + 1));
            double offset = (params.rises ? asinh - params.midpoint : params.midpoint - asinh) / params.width;
            return 0.5 + 0.5 * offset / Math.sqrt(offset * offset + 1);
            """;

    /** The haversine formula, since the built-in {@code arcDistance} knows only a field's first point. */
    private static final String BY_DISTANCE = """
            double lift = 0;
            for (def point : doc[params.field]) {
              double north = Math.sin(Math.toRadians(point.lat - params.latitude) / 2);
              double east = Math.sin(Math.toRadians(point.lon - params.longitude) / 2);
              double narrowing = Math.cos(Math.toRadians(point.lat)) * Math.cos(Math.toRadians(params.latitude));
              double angle = 2 * Math.asin(Math.min(1, Math.sqrt(north * north + narrowing * east * east)));
              lift = Math.max(lift, params.half / (params.half + params.radius * angle));
            }
            return lift;
            """;

    private LiftScripts() {}

    static ObjectNode byValue(String name, FieldSchema field, LiftCurve curve) {
        ObjectNode params = KeyScripts.describe(name, field)
                .put("rises", curve.rises())
                .put("recent", curve.preference() == LiftCurve.Preference.RECENT)
                .put("centre", curve.centre())
                .put("spread", curve.spread())
                .put("maxSpreads", LiftCurve.MAX_SPREADS)
                .put("midpoint", LiftCurve.MIDPOINT)
                .put("width", LiftCurve.WIDTH);
        switch (field.type()) {
            case LONG -> whole(params, 0, 1);
            case DATE -> whole(params, 0, KeyNumbers.SECONDS_PER_DAY);
            case YEAR_MONTH -> whole(params, KeyNumbers.EPOCH_MONTH, KeyNumbers.SECONDS_PER_MONTH);
            case FLOAT, DOUBLE -> params.put("keys", "floating");
            case DECIMAL -> params.put("keys", "decimal");
            case INSTANT, ZONED, DATE_TIME, DURATION -> params.put("keys", "time");
            default -> throw new IllegalStateException(field + " holds neither numbers nor times");
        }
        return QueryDsl.script(BY_VALUE, params);
    }

    private static void whole(ObjectNode params, long zero, long unit) {
        params.put("keys", "whole").put("zero", zero).put("unit", unit);
    }

    static ObjectNode byDistance(String name, Lift.ByDistance lift) {
        return QueryDsl.script(
                BY_DISTANCE,
                Json.object()
                        .put("field", name)
                        .put("latitude", lift.latitude())
                        .put("longitude", lift.longitude())
                        .put("half", lift.halfMeters())
                        .put("radius", GeoUtils.EARTH_MEAN_RADIUS_METERS));
    }
}
