package com.example.recipes;

import io.crispyforms.form.CrispyFile;
import io.crispyforms.form.CrispyForm;
import io.crispyforms.form.FormFile;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseBody;

@Controller
class PhotoController {
    @CrispyForm
    record Portrait(
            @NotBlank String caption,

            @CrispyFile(accept = "image/png", maxSize = "1MB")
            FormFile photo) {}

    private final Path file;

    PhotoController(@Value("${photos}") String folder) throws IOException {
        this.file = Files.createDirectories(Path.of(folder)).resolve("portrait.png");
    }

    @ModelAttribute
    Portrait load() {
        return new Portrait("", Files.exists(file) ? FormFile.stored("portrait.png", "/portrait.png") : null);
    }

    @GetMapping("/portrait")
    String show() {
        return "portrait";
    }

    @PostMapping("/portrait")
    String save(@Valid Portrait portrait, BindingResult errors) throws IOException {
        if (errors.hasErrors()) {
            return "portrait";
        }
        FormFile photo = portrait.photo();
        if (photo != null && photo.upload() != null) {
            photo.upload().transferTo(file);
        } else if (photo != null && photo.isRemoved()) {
            Files.delete(file);
        }
        return "redirect:/portrait";
    }

    @GetMapping(path = "/portrait.png", produces = "image/png")
    @ResponseBody
    Resource photo() {
        return new FileSystemResource(file);
    }
}
