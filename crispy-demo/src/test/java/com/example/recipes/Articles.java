package com.example.recipes;

import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;

interface Articles extends JpaRepository<Article, Long> {
    Page<Article> findByTitleContainingIgnoreCase(String words, Pageable page);
}
