package org.mensura.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mensura.core.Quantity;
import org.mensura.parser.FieldReader;
import org.mensura.parser.UnitParser;

class CsvTest {
    private static Run csv(String table, String... options) {
        return csv(table.getBytes(UTF_8), options);
    }

    private static Run csv(byte[] table, String... options) {
        return Run.withInput(
                table, Stream.concat(Stream.of("csv"), Stream.of(options)).toArray(String[]::new));
    }

    @Test
    void aFileGainsAColumn(@TempDir Path directory) throws Exception {
        Path file = Files.writeString(directory.resolve("parcels.csv"), "name,weight (lb)\nA,2.5\nB,3 oz\nC,\n");
        assertEquals(
                new Run(
                        0,
                        "name,weight (lb),weight [g]\nA,2.5,1133.980925\nB,3 oz,85.048569375\nC,,\n",
                        "weight [g]: 2 converted, 1 empty, 0 refused\n"),
                Run.of("csv", file.toString(), "--to", "weight=g"));
    }

    @Test
    void everyWayOfSavingGivesTheSameTable() {
        // # is the separator, and _ the decimal sign.
        String table =
                "Größen € 2026\n\nname#Gewicht (kg)#rest\né#1_500#\"a#b\"\n\nB#2_5 g\nC\n\"D\"#1 lb#\"x\"\"y\"\n";
        String expected =
                "Größen € 2026\n\nname#Gewicht (kg)#Gewicht [g]#rest\né#1_500#1500#\"a#b\"\n\nB#2_5 g#2_5\nC\n"
                        + "\"D\"#1 lb#453_59237#\"x\"\"y\"\n";
        for (String signs : List.of(",.", ";,", ";.", "\t.", "\t,", "|.")) {
            for (String ending : List.of("\n", "\r\n", "\r")) {
                for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
                    for (String mark : encoding.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
                        String saved = mark + with(signs, table).replace("\n", ending);
                        Run run = csv(saved.getBytes(Charset.forName(encoding)), "--to", "gewicht=g");
                        assertEquals(
                                List.of(0, with(signs, expected)),
                                List.of(run.status(), run.out()),
                                encoding + saved + run.err());
                    }
                }
            }
        }
    }

    private static String with(String signs, String table) {
        return table.replace('#', signs.charAt(0)).replace('_', signs.charAt(1));
    }

    /** A slash ends a row. */
    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            n,W [lb]/a,1              ¦ --to w=oz                      ¦ 0 ¦ n,W [lb],W [oz]/a,1,16
            n,w (lb)/a,1              ¦ --to W[LB]=oz                  ¦ 0 ¦ n,w (lb),w [oz]/a,1,16
            n,w（lb）/a,1              ¦ --to w=oz                      ¦ 0 ¦ n,w（lb）,w [oz]/a,1,16
            n,w (net) (in kg)/a,1     ¦ --to w(net)=g                  ¦ 0 ¦ n,w (net) (in kg),w (net) [g]/a,1,1000
            n,w (1000 t)/a,3          ¦ --to w=t                       ¦ 0 ¦ n,w (1000 t),w [t]/a,3,3000
            n,T (F)/a,212             ¦ --to t=C                       ¦ 0 ¦ n,T (F),T [C]/a,212,100
            n,d (pc)/a,2              ¦ --to d=kpc                     ¦ 0 ¦ n,d (pc),d [kpc]/a,2,0.002
            n,w/,kg/a,2               ¦ --to w=g                       ¦ 0 ¦ n,w,w [g]/,kg,g/a,2,2000
            n,p/a,$5/b,$6             ¦ --to p=USD                     ¦ 0 ¦ n,p,p [USD]/a,$5,5/b,$6,6
            n,d/a,a mile              ¦ --to d=yd                      ¦ 0 ¦ n,d,d [yd]/a,a mile,1760
            n;w (1.000 t)/a;5         ¦ --to w=t                       ¦ 0 ¦ n;w (1.000 t);w [t]/a;5;5000
            n,w [g]/a,"1,234,567.5"   ¦ --to w=kg                      ¦ 0 ¦ n,w [g],w [kg]/a,"1,234,567.5",1234.5675
            n;w [g]/a;5,5-            ¦ --to w=kg                      ¦ 1 ¦ n;w [g];w [kg]/a;5,5-;
            n;w [g]/a;1.500/b;8 g (DIN 3.2) ¦ --to w=g                 ¦ 1 ¦ n;w [g];w [g]/a;1.500;/b;8 g (DIN 3.2);8
            w [g],p/1.500,"2,50 €"    ¦ --to w=g                       ¦ 1 ¦ w [g],w [g],p/1.500,,"2,50 €"
            n,ΔT (°C)/a,5             ¦ --to ΔT=°F --from ΔT=deltaC    ¦ 0 ¦ n,ΔT (°C),ΔT [°F]/a,5,9
            n,w [kg]/a,1/n,w [kg]/b,2 ¦ --to w=g                       ¦ 0 ¦ n,w [kg],w [g]/a,1,1000/n,w [kg],w [g]/b,2,2000
            n,w [kg]/a,1/n,w [lb]/b,2 ¦ --to w=g                       ¦ 1 ¦ n,w [kg],w [g]/a,1,1000/n,w [lb],/b,2,
            n,w/,kg/a,1/,lb/b,2       ¦ --to w=g                       ¦ 1 ¦ n,w,w [g]/,kg,g/a,1,1000/,lb,/b,2,
            `#say "v1"/n,w [kg]/a,1`  ¦ --to w=g                       ¦ 0 ¦ #say "v1"/n,w [kg],w [g]/a,1,1000
            n,w/a,2 kg/b,3 g          ¦ --to w=g                       ¦ 0 ¦ n,w,w [g]/a,2 kg,2000/b,3 g,3
            n,w (lb)/a,2              ¦ --to w=g --from w=kg           ¦ 0 ¦ n,w (lb),w [g]/a,2,2000
            w,u/2,kg/3,gr/4,/5,pc     ¦ --to w=g --from w=U            ¦ 1 ¦ w,w [g],u/2,2000,kg/3,3,gr/4,,/5,,pc
            w [kg],h [m]/1,2          ¦ --to h=cm --to w=g --to w=t    ¦ 0 ¦ w [kg],w [g],w [t],h [m],h [cm]/1,1000,0.001,2,200
            w [kg],w [m]/1,2          ¦ --to w=cm                      ¦ 0 ¦ w [kg],w [m],w [cm]/1,2,200
            n,w [lb]/a,1              ¦ --to w=g --digits 3            ¦ 0 ¦ n,w [lb],w [g]/a,1,454
            n,v [L]/a,2               ¦ --to v=kg --with 0.5g*mL^-1    ¦ 0 ¦ n,v [L],v [kg]/a,2,1
            n,v/a,1 gal               ¦ --to v=L --prefer imperial     ¦ 0 ¦ n,v,v [L]/a,1 gal,4.54609
            n,h [in]/a,70/b,-70       ¦ --to h=ft+in                   ¦ 0 ¦ n,h [in],h [ft+in]/a,70,5 ft 10 in/b,-70,'-5 ft 10 in
            w [kg]/2,5/1,500          ¦ --to w=g                       ¦ 0 ¦ w [kg];w [g]/2,5;2500/1,500;1500
            Weight/n,weight/a,2 kg    ¦ --to weight=g                  ¦ 0 ¦ Weight/n,weight,weight [g]/a,2 kg,2000
            T,,/n,w,x/a,2 kg,b        ¦ --to w=g                       ¦ 0 ¦ T,,,/n,w,w [g],x/a,2 kg,2000,b
            sep=;/n;w [kg]/a;2        ¦ --to w=g                       ¦ 0 ¦ sep=;/n;w [kg];w [g]/a;2;2000
            n,w [kg]/# c,2/"",""      ¦ --to w=g                       ¦ 0 ¦ n,w [kg],w [g]/# c,2,2000/"","",
            n,w [kg]/a,2,/b,3,        ¦ --to w=g                       ¦ 0 ¦ n,w [kg],w [g]/a,2,2000,/b,3,3000,
            n,w [kg]/a,2,5/b,3/c,4    ¦ --to w=g                       ¦ 1 ¦ n,w [kg],w [g]/a,2,,5/b,3,3000/c,4,4000
            n,w [kg]/a,"1,500"/b,2.5  ¦ --to w=t                       ¦ 0 ¦ n,w [kg],w [t]/a,"1,500",1.5/b,2.5,0.0025
            n;w [kg]/a;1.500/b;2,5    ¦ --to w=t                       ¦ 0 ¦ n;w [kg];w [t]/a;1.500;1,5/b;2,5;0,0025
            n,w [kg]/a,1.500          ¦ --to w=g                       ¦ 0 ¦ n,w [kg],w [g]/a,1.500,1500
            n;w [kg]/a;1.500/b;2      ¦ --to w=t                       ¦ 1 ¦ n;w [kg];w [t]/a;1.500;/b;2;0,002
            n;w [g]/a;1,500/b;2.5/c;2,5 ¦ --to w=g                     ¦ 1 ¦ n;w [g];w [g]/a;1,500;/b;2.5;2.5/c;2,5;2.5
            n;w [kg]/a;1,500          ¦ --to w=t --locale en-US        ¦ 0 ¦ n;w [kg];w [t]/a;1,500;1.5
            n,w [kg]/a,"1,500"        ¦ --to w=t --locale de-DE        ¦ 0 ¦ n,w [kg],w [t]/a,"1,500","0,0015"
            """)
    void converts(String table, String options, int status, String expected) {
        Run run = csv(table.replace('/', '\n'), options.split(" "));
        assertEquals(List.of(status, expected.replace('/', '\n') + "\n"), List.of(run.status(), run.out()), run.err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            Title/n,size/a,2      ¦ --to w=g                  ¦ 2 ¦ there is no column 'w'; line 2 has 'n', 'size'
            n,w (ft)/a,2          ¦ --to w=g                  ¦ 2 ¦ are part of the name
            k,v/weight,2/age,3    ¦ --to weight=g             ¦ 2 ¦ line 1 has 'k', 'v'
            w,W/1,2               ¦ --to ｗ=g                 ¦ 2 ¦ could be 'w' in column 1 or 'W' in column 2
            n,h (2 m)/a,5         ¦ --to h=m                  ¦ 1 ¦ '5' has no unit
            n,ΔT (°C)/a,5         ¦ --to ΔT=°F                ¦ 2 ¦ may hold differences
            w,of/2,1000 t         ¦ --to w=g --from w=of      ¦ 1 ¦ '1000 t' is not just a unit
            n,w (gr)/a,2          ¦ --to w=g                  ¦ 2 ¦ could be the grain
            n,w (lb)/,kg/a,2      ¦ --to w=g                  ¦ 2 ¦ is in both lb and kg
            n,w/a,2               ¦ --to w=frob               ¦ 2 ¦ unknown unit 'frob'
            n,w/a,2               ¦ --to w                    ¦ 2 ¦ --to takes COLUMN=UNIT
            n,w/a,2               ¦ --to w=g --from w=m       ¦ 2 ¦ is no unit that converts to the target, and no column
            n,w/a,2               ¦ --to w=g --from n=kg      ¦ 2 ¦ which no --to converts
            kg,w/a,2              ¦ --to w=g --from w=kg      ¦ 2 ¦ is both a unit and a column
            n,w/a,2               ¦ --to w=g --json           ¦ 2 ¦ do not apply to a table
            n,w/a,2               ¦ --to w=g                  ¦ 1 ¦ line 2: '2' has no unit; give --from
            n,w/a,"1,500 g"       ¦ --to w=g                  ¦ 1 ¦ the column does not tell; give --locale
            n,w/"a/b",1 g/c,7-8 g ¦ --to w=g                  ¦ 1 ¦ line 4: '7-8 g' is a range
            n,w/a,1 g/b,"2 g/c,3  ¦ --to w=g                  ¦ 1 ¦ line 3: a quote is never closed
            n,w/a,"2 g/"b",3      ¦ --to w=g                  ¦ 1 ¦ line 2: text follows a closing quote
            "n,w/a,2              ¦ --to w=g                  ¦ 1 ¦ line 1: a quote is never closed
            """)
    void namesTheCause(String table, String options, int status, String cause) {
        Run run = csv(table.replace('/', '\n'), options.split(" "));
        assertThat(run.err(), containsString(cause));
        assertEquals(status, run.status());
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"x", "x", ",", "\"a\nb\","})
    void aRecordOverAMegabyteIsAnErrorWithItsLine(String filler) {
        String record = filler.equals("\"x") ? "\"" + "x\n".repeat(2 << 20) : filler.repeat(2 << 20);
        Run run = csv("n,w\na,1 kg\n" + record + "\nb,2 kg\n", "--to", "w=g");
        assertEquals(
                new Run(
                        1,
                        "n,w,w [g]\na,1 kg,1000\n",
                        "error: line 3: the record is over 1 MB; is a quote left open?\n"),
                run);
    }

    @Test
    void whatIsNoTableSaysSo() {
        assertThat(csv("PK\u0003\u0004rest", "--to", "w=g").err(), containsString("save the sheet as CSV"));
        assertThat(csv("", "--to", "w=g").err(), containsString("the table is empty"));
    }

    @Test
    void aDecimalSignThatChangesLateIsReported() {
        Run run = csv("n;w [g]\na;2,5\nb;1,500\n" + "c;1\n".repeat(3000) + "d;2.5\n", "--to", "w=g");
        assertThat(
                run.err(),
                containsString("line 3004 shows a decimal point and line 2 a decimal comma, so 1 earlier cell"));
        assertEquals(1, run.status());
    }

    @Test
    void notesSayWhatWasLeftAndAreNoFormulas() {
        Run run = csv("w\t n\n~5 g net\n7-8 g\n5 g =HYPERLINK(A1)\n=1+1\n5 g a;=B1\n@x\n-x", "--to", "w=g", "--notes");
        List<String> notes =
                run.out().lines().map(line -> line.split("\t", -1)[2]).toList();
        assertEquals(List.of("w [g] notes", "approximate. remark: net", "range: 7 g .. 8 g"), notes.subList(0, 3));
        for (String note : notes) {
            assertFalse(note.matches("\"?[-=+@].*|.*[,;]\\s*[-=+@].*"), note);
        }
    }

    /** Plain cells skip the field reader, and must get its very answer. */
    @ParameterizedTest
    @CsvSource({"lb, g", "degF, degC", "degC, K", "km/h, m/s", "in, km", "st, kg", "rad, deg", "dBm, W", "mg, t"})
    void plainCellsGetTheFieldReadersAnswer(String unit, String target) {
        UnitParser parser = UnitParser.load().withLocale(Locale.US);
        FieldReader<Quantity> reader = parser.fieldsIn(target).assuming(parser.parseUnit(unit));
        Random random = new Random(32);
        StringBuilder table = new StringBuilder("n,x [" + unit + "]\n");
        StringBuilder expected = new StringBuilder("n,x [" + unit + "],x [" + target + "]\n");
        for (int row = 0; row < 500; row++) {
            long digits = (long) Math.pow(10, random.nextDouble() * 17 - 1) * (random.nextInt(4) == 0 ? -1 : 1);
            String cell = BigDecimal.valueOf(digits, random.nextInt(8)).toPlainString()
                    + List.of("", "", unit, " " + unit, " " + target).get(random.nextInt(5));
            table.append("a,").append(cell).append('\n');
            String value = reader.read(cell)
                    .amount()
                    .map(amount -> amount.toString().split(" ", -1)[0])
                    .orElse("");
            expected.append("a,").append(cell).append(',').append(value).append('\n');
        }
        assertEquals(
                expected.toString(),
                csv(table.toString(), "--to", "x=" + target).out());
    }
}
