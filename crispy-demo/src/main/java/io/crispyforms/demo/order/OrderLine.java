package io.crispyforms.demo.order;

import io.crispyforms.form.CrispyField;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import org.jspecify.annotations.Nullable;

@Entity
public class OrderLine {

    /** Posted rows are matched to the stored ones by this key, not by their position. */
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    @CrispyField(key = true)
    private @Nullable Long id;

    @ManyToOne
    @NotNull
    @CrispyField(choices = ProductChoices.class)
    private @Nullable Product product;

    @NotNull
    @Min(1)
    private @Nullable Integer quantity;

    boolean exceedsStock() {
        return product != null && quantity != null && quantity > product.getStock();
    }

    public @Nullable Long getId() {
        return id;
    }

    public @Nullable Product getProduct() {
        return product;
    }

    public void setProduct(@Nullable Product product) {
        this.product = product;
    }

    public @Nullable Integer getQuantity() {
        return quantity;
    }

    public void setQuantity(@Nullable Integer quantity) {
        this.quantity = quantity;
    }
}
