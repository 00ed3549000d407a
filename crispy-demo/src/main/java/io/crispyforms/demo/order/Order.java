package io.crispyforms.demo.order;

import static io.crispyforms.layout.Layouts.*;

import io.crispyforms.form.CrispyForm;
import io.crispyforms.layout.FormHelper;
import io.crispyforms.layout.FormHelperProvider;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Table;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "orders")
@CrispyForm(
        fields = {"customer", "lines"},
        submit = "{save}")
public class Order implements FormHelperProvider {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private @Nullable Long id;

    @NotBlank
    @Size(max = 80)
    private String customer = "";

    @OneToMany(cascade = CascadeType.ALL, orphanRemoval = true)
    @JoinColumn(name = "order_id")
    @OrderColumn(name = "position")
    @Size(min = 1, max = 10)
    private List<@Valid OrderLine> lines = new ArrayList<>();

    @Override
    public FormHelper helper(FormHelper defaults) {
        return defaults.layout(
                field("customer"), formset("lines").table().extra(2).canReorder(true));
    }

    public String getCustomer() {
        return customer;
    }

    public void setCustomer(String customer) {
        this.customer = customer;
    }

    public List<OrderLine> getLines() {
        return lines;
    }
}
