package io.github.lucenemapper.mapping;

import static io.github.lucenemapper.mapping.Models.MAPPINGS;
import static io.github.lucenemapper.mapping.Models.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.lucenemapper.annotation.FullText;
import io.github.lucenemapper.annotation.Keyword;
import io.github.lucenemapper.annotation.SearchField;
import io.github.lucenemapper.schema.Row;
import io.github.lucenemapper.schema.RowJson;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import org.aopalliance.intercept.MethodInterceptor;
import org.hibernate.proxy.HibernateProxy;
import org.hibernate.proxy.LazyInitializer;
import org.junit.jupiter.api.Test;
import org.springframework.aop.framework.ProxyFactory;

/** The entities are local classes, which no entity scan of another test can pick up. */
class EntitiesTest {

    /** Like Hibernate's own: a subclass whose fields are empty. */
    private static <T> T proxy(Class<T> type, T target) {
        LazyInitializer initializer = (LazyInitializer) Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {LazyInitializer.class}, (self, method, arguments) -> target);
        ProxyFactory factory = new ProxyFactory(target);
        factory.setProxyTargetClass(true);
        factory.setOpaque(true);
        factory.addInterface(HibernateProxy.class);
        factory.addAdvice((MethodInterceptor) call -> initializer);
        return type.cast(factory.getProxy());
    }

    @Test
    void onlyAnnotatedPropertiesAreMappedAtEveryDepthAndThroughProxies() {
        @Embeddable
        class Address {
            @Keyword
            String city = "Oslo";

            String door = "secret";
        }
        @Entity
        class User {
            @Id
            long key = 7;

            @Keyword
            String name = "Ada";

            String passwordHash = "secret";

            @SearchField
            Address address = new Address();
        }
        @Entity
        class Post {
            @Id
            long key = 1;

            String draft = "secret";

            @SearchField
            List<User> authors = List.of(proxy(User.class, new User()));
        }

        Row row = row(proxy(Post.class, new Post()));

        assertThat(RowJson.write(row))
                .hasToString("{\"key\":1,\"authors\":[{\"key\":7,\"name\":\"Ada\",\"address\":{\"city\":\"Oslo\"}}]}");
        assertThat(MAPPINGS.model(Post.class).schema().knownPaths()).contains("authors", "authors.address.city");
    }

    @Test
    void propertyAccessGoesThroughGetters() {
        @Entity
        class Legacy {
            private final String title = "field";

            @Id
            public Long getId() {
                return 3L;
            }

            @FullText
            public String getTitle() {
                return title + " by getter";
            }
        }

        assertThat(row(new Legacy()).byName()).isEqualTo(Map.of("id", 3L, "title", "field by getter"));
    }

    record LineKey(Long order, int number) {}

    @Test
    void compositeKeysAreWhatTheEntityManagerTakes() {
        @Embeddable
        record Isbn(String group, int number) {}
        @Entity
        class Edition {
            @EmbeddedId
            Isbn isbn = new Isbn("978", 1);
        }
        @Entity
        class Order {
            @Id
            Long id = 5L;
        }
        @Entity
        @IdClass(LineKey.class)
        class Line {
            @Id
            Order order = new Order();

            @Id
            int number = 2;
        }
        @Entity
        class Invoice {
            @Id
            Order order = new Order();
        }

        Map.of(new Edition(), new Isbn("978", 1), new Line(), new LineKey(5L, 2), new Invoice(), 5L)
                .forEach((entity, key) -> {
                    TypeModel<?> model = MAPPINGS.model(entity.getClass());
                    String id = row(entity).id();
                    assertThat(model.keyOf(id)).isEqualTo(key);
                    assertThat(model.idOfKey(key)).isEqualTo(id);
                    assertThat(model.adopt(id, Map.of()).id()).isEqualTo(id);
                });
    }

    @Test
    void embeddableWithNoAnnotatedPropertyIsAMistake() {
        @Embeddable
        record Address(String city) {}
        @Entity
        class Shop {
            @Id
            long id;

            @SearchField
            Address address;
        }

        assertThatThrownBy(() -> MAPPINGS.model(Shop.class))
                .hasMessageContainingAll("Shop.address", "Address", "@Keyword");
    }
}
