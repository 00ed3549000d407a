<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.crispyforms</groupId>
    <artifactId>crispy-forms-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>crispy-spring-boot-starter</artifactId>
  <name>Crispy Forms starter</name>
  <description>Crispy Forms with Spring MVC, validation, Thymeleaf, Bootstrap 3 and jQuery.</description>

  <dependencies>
    <dependency>
      <groupId>io.crispyforms</groupId>
      <artifactId>crispy-spring-boot-autoconfigure</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-web</artifactId>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-validation</artifactId>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-thymeleaf</artifactId>
    </dependency>
    <dependency>
      <groupId>org.webjars</groupId>
      <artifactId>bootstrap</artifactId>
    </dependency>
    <dependency>
      <groupId>org.webjars</groupId>
      <artifactId>jquery</artifactId>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>tom-select</artifactId>
      <exclusions>
        <!-- Its bundle holds what it depends on. -->
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
