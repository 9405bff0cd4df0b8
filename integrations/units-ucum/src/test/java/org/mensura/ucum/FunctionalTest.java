package org.mensura.ucum;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.mensura.api.ExactNumber;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Runs the public UCUM functional tests, by Grahame Grieve and contributors, where they are beside the checkout. */
class FunctionalTest {
    private final Ucum ucum = Ucum.load();

    @Test
    void allCasesPass() throws Exception {
        Path file = Path.of(System.getProperty("root.dir"), "../shared/reference/UcumFunctionalTests.xml");
        assumeTrue(Files.exists(file), "the UCUM functional tests are not beside the checkout");
        NodeList cases = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getElementsByTagName("case");
        assertEquals(573, cases.getLength());
        assertAll(IntStream.range(0, cases.getLength()).mapToObj(i -> () -> check((Element) cases.item(i))));
    }

    private void check(Element test) {
        String id = test.getAttribute("id") + " " + test.getAttribute("unit");
        String group = test.getParentNode().getNodeName();
        switch (group) {
            case "validation" ->
                assertEquals(
                        Boolean.parseBoolean(test.getAttribute("valid")), ucum.isValid(test.getAttribute("unit")), id);
            case "displayNameGeneration" ->
                assertEquals(
                        test.getAttribute("display"),
                        ucum.parse(test.getAttribute("unit")).displayName(),
                        id);
            case "conversion" ->
                assertRoundsTo(
                        test.getAttribute("outcome"),
                        ExactNumber.of(test.getAttribute("value")),
                        ucum.parse(test.getAttribute("srcUnit")),
                        test.getAttribute("dstUnit"));
            case "multiplication", "division" -> {
                ExactNumber left = ExactNumber.of(test.getAttribute("v1"));
                ExactNumber right = ExactNumber.of(test.getAttribute("v2"));
                UcumUnit first = ucum.parse(test.getAttribute("u1"));
                UcumUnit second = ucum.parse(test.getAttribute("u2"));
                boolean divide = group.equals("division");
                assertRoundsTo(
                        test.getAttribute("vRes"),
                        divide ? left.dividedBy(right) : left.times(right),
                        divide ? first.dividedBy(second) : first.times(second),
                        test.getAttribute("uRes"));
            }
            default -> throw new AssertionError("unknown group " + group);
        }
    }

    // The expected values are rounded to their own significant figures.
    private void assertRoundsTo(String expected, ExactNumber value, UcumUnit from, String to) {
        BigDecimal figure = new BigDecimal(expected);
        BigDecimal actual = from.convertExactly(value, ucum.parse(to))
                .orElseThrow()
                .toBigDecimal(new MathContext(figure.precision()));
        assertEquals(0, figure.compareTo(actual), from + " -> " + to + " gave " + actual + ", not " + expected);
    }
}
