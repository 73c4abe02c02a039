package io.github.lucenemapper.jpa;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.SearchField;
import io.github.lucenemapper.annotation.Searchable;
import jakarta.persistence.CascadeType;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.MapsId;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import jakarta.persistence.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.hibernate.annotations.Formula;
import org.hibernate.annotations.OnDelete;
import org.hibernate.annotations.OnDeleteAction;
import org.hibernate.annotations.SoftDelete;
import org.junit.jupiter.api.Test;

/** The less common ways to map an association or an id. */
class MappingKindsTest {

    @MappedSuperclass
    abstract static class Named<I> {
        @Id
        @GeneratedValue(strategy = GenerationType.IDENTITY)
        I id;

        @FullText
        String name;
    }

    /** Its name is a keyword of the query language. */
    @Entity(name = "Order")
    @Table(name = "orders")
    @Searchable
    static class Order extends Named<Long> {
        int price;

        @SearchField
        @Formula("price * 2")
        int doubled;

        @SearchField
        @OneToOne(mappedBy = "order")
        Parcel parcel;

        @SearchField
        @OneToMany(cascade = CascadeType.ALL)
        @JoinColumn(name = "order_id")
        List<Remark> remarks = new ArrayList<>();

        @SearchField
        @ManyToMany
        Set<Label> labels = new HashSet<>();

        @SearchField
        @ElementCollection
        List<Line> lines = new ArrayList<>();
    }

    @Entity(name = "Parcel")
    static class Parcel extends Named<Long> {
        @OneToOne(fetch = FetchType.LAZY)
        Order order;
    }

    @Entity(name = "Remark")
    static class Remark extends Named<Long> {}

    @Entity(name = "Label")
    @SoftDelete
    static class Label extends Named<Long> {}

    @Entity(name = "Goods")
    static class Goods extends Named<Integer> {}

    @Embeddable
    static class Line {
        @SearchField
        @ManyToOne
        Goods goods;
    }

    @Entity(name = "Offer")
    @Searchable
    @IdClass(Offer.Key.class)
    static class Offer {
        record Key(Integer goods, String shop) {}

        @Id
        @ManyToOne
        @OnDelete(action = OnDeleteAction.CASCADE)
        Goods goods;

        @Id
        String shop;

        @FullText
        String terms;
    }

    @Entity(name = "Price")
    @Searchable
    static class Price {
        @Embeddable
        record Key(Integer goodsId, String currency) {}

        @EmbeddedId
        Key id;

        @SearchField
        @MapsId("goodsId")
        @OnDelete(action = OnDeleteAction.CASCADE)
        @ManyToOne(fetch = FetchType.LAZY)
        Goods goods;
    }

    private EntityManagerFactory factory;
    private LuceneTemplate lucene;

    private void run(Runnable test, Class<?>... entities) {
        JpaSetupTest.withEntities(entities).run(context -> {
            factory = context.getBean(EntityManagerFactory.class);
            lucene = context.getBean(LuceneTemplate.class);
            test.run();
            assertThat(context.getBean(JpaFeeder.class).problem()).isEmpty();
        });
    }

    private <T extends Named<?>> T persist(T entity, String name) {
        entity.name = name;
        factory.runInTransaction(em -> em.persist(entity));
        return entity;
    }

    /** Commits the work, and returns which of the words an object is then found by. */
    private List<String> foundAfter(Consumer<EntityManager> work, String... words) {
        factory.runInTransaction(work);
        return List.of(words).stream()
                .filter(word -> lucene.search(Object.class).text(word).count() > 0)
                .toList();
    }

    @Test
    void everyKindOfAssociationIsFollowed() {
        run(
                this::changeAssociations,
                Named.class,
                Order.class,
                Parcel.class,
                Remark.class,
                Label.class,
                Goods.class,
                Line.class);
    }

    private void changeAssociations() {
        Order order = new Order();
        order.remarks.add(new Remark());
        order.remarks.get(0).name = "urgent";
        Label label = persist(new Label(), "gift");
        order.labels.add(label);
        Goods goods = persist(new Goods(), "kettle");
        order.lines.add(new Line());
        order.lines.get(0).goods = goods;
        persist(order, "first");
        Parcel parcel = new Parcel();
        parcel.order = order;
        persist(parcel, "crate");
        assertThat(foundAfter(em -> {}, "urgent", "gift", "kettle", "crate")).hasSize(4);

        assertThat(foundAfter(em -> em.find(Parcel.class, parcel.id).name = "box", "crate", "box"))
                .containsExactly("box");
        assertThat(foundAfter(em -> em.find(Parcel.class, parcel.id).order = null, "box"))
                .isEmpty();
        assertThat(foundAfter(em -> em.find(Goods.class, goods.id).name = "pot", "kettle", "pot"))
                .containsExactly("pot");
        assertThat(foundAfter(em -> em.find(Label.class, label.id).name = "sale", "gift", "sale"))
                .containsExactly("sale");
        assertThat(foundAfter(em -> em.remove(em.find(Label.class, label.id)), "sale"))
                .isEmpty();
        assertThat(foundAfter(em -> em.remove(em.find(Remark.class, order.remarks.get(0).id)), "urgent"))
                .isEmpty();

        factory.runInTransaction(em -> em.find(Order.class, order.id).price = 21);
        assertThat(lucene.search(Order.class).syntax("doubled:42").list(5)).hasSize(1);
    }

    @Test
    void idsDerivedFromAnAssociationWork() {
        run(this::changeDerivedIds, Named.class, Goods.class, Offer.class, Price.class, Price.Key.class);
    }

    private void changeDerivedIds() {
        Goods goods = persist(new Goods(), "kettle");
        factory.runInTransaction(em -> {
            for (int i = 0; i < 501; i++) {
                Offer offer = new Offer();
                offer.goods = em.find(Goods.class, goods.id);
                offer.shop = "shop" + i;
                offer.terms = "terms" + i;
                em.persist(offer);
            }
            Price price = new Price();
            price.id = new Price.Key(goods.id, "EUR");
            price.goods = em.find(Goods.class, goods.id);
            em.persist(price);
        });
        assertThat(lucene.search(Offer.class).text("terms7").list(5).get(0).shop)
                .isEqualTo("shop7");
        assertThat(lucene.admin().rebuild(Offer.class)).isEqualTo(501);
        assertThat(foundAfter(em -> em.remove(em.find(Offer.class, new Offer.Key(goods.id, "shop7"))), "terms7"))
                .isEmpty();

        factory.runInTransaction(em -> em.find(Goods.class, goods.id).name = "pot");
        assertThat(lucene.search(Price.class).text("pot").list(5).get(0).id.currency())
                .isEqualTo("EUR");

        factory.runInTransaction(em -> em.remove(em.find(Goods.class, goods.id)));
        assertThat(lucene.count(Offer.class)).isZero();
        assertThat(lucene.count(Price.class)).isZero();
    }
}
