package io.crispyforms.demo.people;

import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

interface People extends JpaRepository<Person, Long> {

    @Query("select min(age) from Person")
    int youngest();

    @Query("select max(age) from Person")
    int oldest();

    @Query("from Person where (:low is null or age >= :low) and (:high is null or age <= :high)")
    Page<Person> aged(@Nullable Integer low, @Nullable Integer high, Pageable pageable);
}
