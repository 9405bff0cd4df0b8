package org.mensura.jdbc;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.mensura.core.Measure;
import org.mensura.core.quantity.Length;
import org.mensura.core.quantity.Mass;
import org.mensura.core.quantity.Money;
import org.mensura.core.quantity.Temperature;
import org.mensura.jpa.Entered;
import org.mensura.jpa.StoredIn;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.data.annotation.Id;
import org.springframework.data.domain.Sort;
import org.springframework.data.jdbc.repository.config.EnableJdbcRepositories;
import org.springframework.data.jdbc.repository.query.Query;
import org.springframework.data.relational.core.mapping.Embedded;
import org.springframework.data.repository.ListCrudRepository;
import org.springframework.data.repository.ListPagingAndSortingRepository;

/** An application with no configuration for quantities. */
@EnableAutoConfiguration
@EnableJdbcRepositories(considerNestedRepositories = true)
class Shop {
    record Parcel(
            @Id Integer id,
            Mass mass,
            @StoredIn("cm") Length side,
            Length shelf,
            @StoredIn("MYR") Measure<BigDecimal, Money> fee,
            Measure<BigDecimal, Money> price,
            @Embedded.Nullable(prefix = "paid_") Entered<Money> paid) {}

    record Lid(@StoredIn("mm") Length width) {}

    record Label(@StoredIn("in") Length width) {}

    record Strap(@StoredIn("dm") Length reach, Length side) {}

    record Crate(
            @Id Integer id,
            Temperature kept,
            @Embedded.Nullable(prefix = "lid_") Lid lid,
            Label label,
            Set<Strap> straps) {}

    /** It forgets that the side is in centimetres. */
    record Summary(Length side) {}

    record Renamed(Length longest) {}

    record Keyed(@Id Integer id, Length side) {}

    interface Parcels extends ListCrudRepository<Parcel, Integer>, ListPagingAndSortingRepository<Parcel, Integer> {
        List<Parcel> findBySideGreaterThanAndShelfGreaterThan(Length side, Length shelf);

        List<Parcel> findBySideBetween(Length least, Length most, Sort sort);

        List<Parcel> findBySideIn(List<Length> sides);

        List<Parcel> findByPrice(Measure<BigDecimal, Money> price);

        List<Parcel> findByPriceGreaterThan(Measure<BigDecimal, Money> price);

        List<Parcel> findByOrderByPrice();

        @Query("select * from parcel where mass > :least")
        List<Parcel> heavierThan(Mass least);

        @Query("select max(mass) from parcel")
        Mass heaviest();

        @Query("select * from parcel where side > :least")
        List<Parcel> longerThan(Length least);

        @Query("select side from parcel")
        List<Summary> summaries();

        @Query("select side as longest from parcel")
        List<Renamed> renamed();
    }

    interface Crates extends ListCrudRepository<Crate, Integer> {
        List<Crate> findByLidWidthLessThan(Length most);
    }
}
