package io.crispyforms.demo.dish;

import org.springframework.data.jpa.repository.JpaRepository;

interface Dishes extends JpaRepository<Dish, Long> {}
