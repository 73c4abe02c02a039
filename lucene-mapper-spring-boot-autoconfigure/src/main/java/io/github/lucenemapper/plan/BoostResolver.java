package io.github.lucenemapper.plan;

import io.github.lucenemapper.engine.BoostSet;
import io.github.lucenemapper.engine.Filter;
import io.github.lucenemapper.engine.Lift;
import io.github.lucenemapper.engine.LiftCurve;
import io.github.lucenemapper.schema.FieldRole;
import io.github.lucenemapper.schema.FieldSchema;
import io.github.lucenemapper.schema.KeyNumbers;
import io.github.lucenemapper.search.Boost;
import io.github.lucenemapper.search.BoostNode;
import io.github.lucenemapper.search.SearchInternals;
import io.github.lucenemapper.search.SearchLimits;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.springframework.data.geo.Point;

/** Resolves boosts against the types of a search. Their curves are left for the caller to fit to the data and the time. */
final class BoostResolver implements BoostNode.Visitor<BoostResolver.Labelled> {

    private static final String VERB = "boost %s by";

    record Labelled(String label, Lift lift) {}

    private final SearchedTypes types;
    private final SearchLimits limits;

    BoostResolver(SearchedTypes types, SearchLimits limits) {
        this.types = types;
        this.limits = limits;
    }

    BoostSet resolve(List<Boost> boosts, boolean alone) {
        List<BoostSet.Weighted> all = new ArrayList<>();
        for (Boost boost : boosts) {
            Labelled resolved = SearchInternals.node(boost).accept(this);
            all.add(new BoostSet.Weighted(resolved.label, resolved.lift, SearchInternals.weight(boost)));
        }
        return new BoostSet(all, alone);
    }

    @Override
    public Labelled high(BoostNode.High boost) {
        return byNumber("high", boost.property(), LiftCurve.Preference.HIGH);
    }

    @Override
    public Labelled low(BoostNode.Low boost) {
        return byNumber("low", boost.property(), LiftCurve.Preference.LOW);
    }

    @Override
    public Labelled recent(BoostNode.Recent boost) {
        Map<String, FieldSchema> fields = types.suitableFields(
                boost.property(),
                VERB,
                KeyNumbers::isDate,
                "Boost.recent needs a date or a time. For a number, such as a year, use Boost.high.");
        Duration halfLife = boost.halfLife();
        double seconds = halfLife.getSeconds() + halfLife.getNano() / 1e9;
        return new Labelled(
                "recent(" + boost.property() + ")",
                new Lift.ByValue(fields, new LiftCurve(LiftCurve.Preference.RECENT, 0, seconds)));
    }

    @Override
    public Labelled near(BoostNode.Near boost) {
        Map<String, FieldSchema> fields = types.byName(types.fields(boost.property(), FieldRole.POINT, VERB));
        Point point = boost.point();
        GeoArguments.check(point);
        return new Labelled(
                "near(" + boost.property() + ")",
                new Lift.ByDistance(fields, point.getY(), point.getX(), GeoArguments.meters(boost.halfDistance())));
    }

    @Override
    public Labelled matching(BoostNode.Matching boost) {
        List<Filter> filters = new CriteriaResolver(types, limits).resolve(boost.condition());
        return new Labelled("matching(...)", new Lift.ByFilter(types.byName(filters)));
    }

    private Labelled byNumber(String name, String property, LiftCurve.Preference preference) {
        Map<String, FieldSchema> fields = types.suitableFields(
                property,
                VERB,
                KeyNumbers::isQuantity,
                "Boost." + name + " needs numbers. To prefer certain values, use Boost.matching(where(...).is(...)).");
        return new Labelled(name + "(" + property + ")", new Lift.ByValue(fields, new LiftCurve(preference, 0, 1)));
    }
}
