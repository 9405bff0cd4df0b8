package org.mensura.ways;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;

/** An application with no configuration for quantities, on loopback. */
record App(ConfigurableApplicationContext context) implements AutoCloseable {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @SpringBootConfiguration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class Root {}

    /** Takes {@code servlet}, {@code reactive} or {@code none}. */
    static App start(String stack, List<? extends Class<?>> beans, String... properties) {
        SpringApplication application = new SpringApplication(Root.class);
        application.addPrimarySources(List.copyOf(beans));
        return new App(application.run(Stream.concat(
                        Stream.of(
                                "spring.main.web-application-type=" + stack,
                                "server.port=0",
                                "server.address=127.0.0.1",
                                "server.shutdown=immediate",
                                "spring.jpa.open-in-view=false"),
                        Stream.of(properties))
                .map(property -> "--" + property)
                .toArray(String[]::new)));
    }

    static String encoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }

    /** Gets a path, or posts a body, which is a form unless it starts as JSON does. */
    HttpResponse<String> call(String path, String body, String language) throws IOException, InterruptedException {
        var request = HttpRequest.newBuilder(URI.create(
                        "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port") + path))
                .header("Accept-Language", language);
        if (body != null) {
            request.header(
                            "Content-Type",
                            body.startsWith("{") ? "application/json" : "application/x-www-form-urlencoded")
                    .POST(HttpRequest.BodyPublishers.ofString(body));
        }
        return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    /** Returns the body of a good answer, the kind of a refusal, or else the whole response. */
    String answer(String path, String body, String language) throws IOException, InterruptedException {
        HttpResponse<String> response = call(path, body, language);
        if (response.statusCode() == 200) {
            return response.body();
        }
        Matcher kind = Pattern.compile("\"kind\":\"([a-z-]+)\"").matcher(response.body());
        return response.statusCode() == 400 && kind.find()
                ? kind.group(1)
                : response.statusCode() + " " + response.body();
    }

    @Override
    public void close() {
        context.close();
    }
}
