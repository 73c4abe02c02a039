package io.github.lucenemapper.engine;

import io.github.lucenemapper.support.Internal;
import java.util.function.Function;

/** A part of the earth's surface, in degrees. */
@Internal
public sealed interface GeoArea {

    <R> R map(Function<Disc, R> ofDisc, Function<Rectangle, R> ofRectangle);

    record Disc(double latitude, double longitude, double meters) implements GeoArea {
        @Override
        public <R> R map(Function<Disc, R> ofDisc, Function<Rectangle, R> ofRectangle) {
            return ofDisc.apply(this);
        }
    }

    /** It crosses the 180th meridian if its west is greater than its east. */
    record Rectangle(double south, double north, double west, double east) implements GeoArea {

        /** An index rounds each coordinate down to one of this many steps. */
        private static final double STEPS = 0x1p32;

        /** Returns the rectangle that holds the indexed form of every point on or within these edges, and is never flat. */
        public static Rectangle including(double south, double north, double west, double east) {
            Rectangle wide =
                    new Rectangle(edge(south, 90, -1), edge(north, 90, 1), edge(west, 180, -1), edge(east, 180, 1));
            return west > east && wide.west <= wide.east ? new Rectangle(wide.south, wide.north, -180, 180) : wide;
        }

        private static double edge(double degrees, int limit, int outwards) {
            double step = 2 * limit / STEPS;
            double indexed = Math.min(Math.floor(degrees / step), STEPS / 2 - 1);
            return Math.max(-limit, (indexed + outwards / 4.0) * step);
        }

        public boolean contains(double latitude, double longitude) {
            boolean between =
                    west <= east ? longitude >= west && longitude <= east : longitude >= west || longitude <= east;
            return between && latitude >= south && latitude <= north;
        }

        @Override
        public <R> R map(Function<Disc, R> ofDisc, Function<Rectangle, R> ofRectangle) {
            return ofRectangle.apply(this);
        }
    }
}
