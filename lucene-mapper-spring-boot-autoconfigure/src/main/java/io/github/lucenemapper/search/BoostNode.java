package io.github.lucenemapper.search;

import io.github.lucenemapper.support.Internal;
import java.time.Duration;
import org.springframework.data.geo.Distance;
import org.springframework.data.geo.Point;

/** What a {@link Boost} asks for, with its property names and values as the caller gave them. */
@Internal
public sealed interface BoostNode {

    <R> R accept(Visitor<R> visitor);

    interface Visitor<R> {

        R high(High boost);

        R low(Low boost);

        R recent(Recent boost);

        R near(Near boost);

        R matching(Matching boost);
    }

    record High(String property) implements BoostNode {

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.high(this);
        }
    }

    record Low(String property) implements BoostNode {

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.low(this);
        }
    }

    record Recent(String property, Duration halfLife) implements BoostNode {

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.recent(this);
        }
    }

    record Near(String property, Point point, Distance halfDistance) implements BoostNode {

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.near(this);
        }
    }

    record Matching(CriteriaNode condition) implements BoostNode {

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.matching(this);
        }
    }
}
