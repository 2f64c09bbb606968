package org.branchsmith.graph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables, a slash ends a line. */
class GraphReaderTest {
    private final List<String> notes = new ArrayList<>();
    private final ReadOptions options = ReadOptions.defaults().withNotes(notes::add);

    @Test
    void readsPlainAndUnusualEdgeLinesAlikeAcrossBuffers() throws IOException {
        Random random = new Random(5);
        String[] shapes = {"%s %s\n", "e %s %s\n", "e %s %s\r\n", "%s %s\r", "%s %s 7\n", "0000000%s 0000000%s\n"};
        int m = 40_000;
        StringBuilder text = new StringBuilder("p edge 999 " + m + "\n");
        Graph.Builder builder = Graph.builder(999);
        for (int i = 0; i < m; i++) {
            int u = random.nextInt(999);
            int v = random.nextInt(999);
            builder.addEdge(u, v);
            text.append(shapes[random.nextInt(i % 1000 < 500 ? 3 : shapes.length)].formatted(u + 1, v + 1));
        }
        Graph expected = builder.build();
        Graph graph = read(text.toString().getBytes(UTF_8), "g.gr", options);
        for (int v = 0; v < 999; v++) {
            assertTrue(Arrays.equals(expected.neighbours(v), graph.neighbours(v)));
        }
        byte[] faulty = (text + "1 2\n1 1000\n" + "1 2\n".repeat(20)).getBytes(UTF_8);
        assertEquals(
                m + 3,
                assertThrows(GraphFormatException.class, () -> read(faulty, "g.gr", options))
                        .line());
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/everyday/expected.tsv", delimiter = '\t', numLinesToSkip = 1)
    void readsEverydayFilesWithAndWithoutTheirNames(String file, String cover) throws IOException {
        byte[] bytes = Files.readAllBytes(Path.of("src/test/resources/everyday", file));
        for (String name : List.of(file, "standard input")) {
            if (cover.equals("error")) {
                assertTrue(assertThrows(GraphFormatException.class, () -> read(bytes, name, options))
                                .line()
                        > 0);
            } else if (file.equals("matching.gr")) {
                assertEquals(60, read(bytes, name, options).edgeCount());
            } else {
                assertEquals(Integer.parseInt(cover), minimumCover(read(bytes, name, options)));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            in      ! c x/P TW 3 3/c y/1 2//2 1/3 3                       ! 1-2 3-3 !
            in      ! p edge 3 4/n 1 5/E 1 2/e 2 3 7                      ! 1-2 2-3 ! vertex weights
            in      ! 3 2 111 2/9 8 8 2 5/9 8 8 1 5 3 5/9 8 8 2 5         ! 1-2 2-3 ! vertex weights
            a.graph ! 4 1/2/1                                             ! 1-2     !
            in      ! 007 7/7 99999999999999999999                        ! 007-7 7-99999999999999999999 ! different
            in      ! a b {'w': 1, 'x': 2}/b c {'w': 1, 'x': 2}           ! a-b b-c !
            in      ! Weight,Target,Source/1,a,b                          ! a-b     !
            in      ! ,x,y/0,a,b/1,b,c                                    ! a-b b-c !
            in      ! Roads;;/;;/from;to;km/a;b;1,5                       ! a-b     ! title
            in      ! sep=;/a;b,c/a;d                                     ! a-b,c a-d !
            in      ! left,right/1,2                                      ! 1-2     ! header
            in      ! hub,1/1,2/hub,2                                     ! 1-2 1-hub 2-hub !
            in      ! % bip unweighted/1 1/1 2                            ! L1-R1 L1-R2 ! bipartite
            in      ! % asym positive/% 2 2 2/1 1 5/1 2 5                 ! 1-1 1-2 !
            in      ! %%MatrixMarket matrix coordinate/1 2 2/1 1/1 2      ! L1-R1 L1-R2 ! bipartite
            in      ! %%MatrixMarket matrix coordinate/2 2 2/1 1 3/2 1 0  ! 1-2     ! diagonal
            in      ! DQc                                                 ! 0-2 0-4 1-3 3-4 !
            in      ! >>sparse6<<:Fa@x^                                   ! 0-1 0-2 1-2 5-6 !
            """)
    void readsQuirks(String name, String text, String edges, String note) throws IOException {
        for (String lineEnd : List.of("\n", " \r\n", "\r")) {
            assertEquals(edges, edges(read(text.replace("/", lineEnd).getBytes(UTF_8), name, options)));
        }
        assertTrue(note == null || notes.toString().contains(note), notes::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            in      ! /                                   ! is empty
            in      ! p td 2 2/1 2                        ! line 2: 2 edges declared, 1 found
            in      ! p edge 2 4/e 1 2/e 2 1              ! cut short
            in      ! p td 2 1/0 1                        ! line 2: vertex 0
            in      ! p td 2 1/1 x                        ! line 2: expected a vertex number, found 'x'
            in      ! e 1 2/e 2 3                         ! line 1: expected a header
            in      ! 3 3/2 3/1 3/1 2                     ! --format metis
            in      ! 4 2/1 2/3 4                         ! --header yes
            in      ! who,whom/a,b                        ! --header yes
            in      ! a,b/a,"c                            ! line 2: a quote is never closed
            in      ! a,b/a,c/d                           ! line 3: an edge needs two names
            in      ! # Nodes: 3 Edges: 2/0 1             ! cut short
            in      ! % sym unweighted/% 2 3 3/1 2        ! cut short
            in      ! DQc/DQ                              ! line 2: a graph on 5 vertices
            in      ! DQc/DQc                             ! a second graph
            in      ! from,to/a,b/from,to/b,c             ! repeated header
            a.graph ! title here/2 1/2/1                  ! --format overrides
            a.graph ! 3 2/2/1 3                           ! cut short
            a.graph ! 2 1//2/1                            ! line 4: more than the 2 vertex lines
            """)
    void refusesWithTheLineAndCause(String name, String text, String message) {
        String actual = assertThrows(GraphFormatException.class, () -> read(bytes(text), name, options))
                .getMessage();
        assertTrue(actual.startsWith(name + ": ") && actual.contains(message), actual);
    }

    @Test
    void optionsOverrideDetection() throws IOException {
        assertEquals("1-2 1-3 2-3", edges(read(bytes("3 3/2 3/1 3/1 2"), "in", options.withFormat(GraphFormat.METIS))));
        assertEquals("a-b", edges(read(bytes("x,y/a,b"), "in", options.withHeader(true))));
        assertEquals("a-b from-to", edges(read(bytes("from,to/a,b"), "in", options.withHeader(false))));
        assertEquals("", edges(read(bytes("p td 1 1/1 1"), "in", options.withLoops(Loops.IGNORE))));
        assertEquals("1-1", edges(read(bytes("1 1 1/1 1"), "a.mtx", options.withLoops(Loops.COVER))));
        Charset polish = Charset.forName("windows-1250");
        assertEquals("a-Łódź", edges(read("a,Łódź".getBytes(polish), "in", options.withCharset(polish))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "X-UTF-32LE-BOM", "windows-1252"})
    void detectsEncodings(String charset) throws IOException {
        assertEquals("Nîmes-Zürich", edges(read("from,to\nZürich\u00a0,Nîmes\n".getBytes(charset), "in", options)));
        assertEquals(charset.equals("windows-1252"), notes.toString().contains("--encoding"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bzip2", "xz"})
    void readsJoinedArchivesAndRefusesCutOnes(String compression) throws IOException {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        for (String part : List.of("1 2/", "2 3/")) {
            try (OutputStream out = new CompressorStreamFactory().createCompressorOutputStream(compression, joined)) {
                out.write(bytes(part));
            }
        }
        assertEquals("1-2 2-3", edges(read(joined.toByteArray(), "in", options)));
        byte[] cut = Arrays.copyOf(joined.toByteArray(), joined.size() - 12);
        assertThrows(GraphFormatException.class, () -> read(cut, "in", options));
    }

    @Test
    void splitsLargeFilesAsCommonsCsvDoes() throws IOException {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder();
        CSVPrinter printer = CSVFormat.RFC4180.print(text);
        printer.printRecord("source", "target", "remark");
        for (int i = 0; i < 20_000; i++) {
            printer.printRecord(word(random, "é,\" ;7"), random.nextInt(5000), word(random, "x,\"\n"));
        }
        Set<String> expected = new TreeSet<>();
        for (CSVRecord row : CSVFormat.RFC4180.parse(new StringReader(text.toString()))) {
            expected.add(edge(row.get(0), row.get(1)));
        }
        expected.remove("source-target");
        assertEquals(String.join(" ", expected), edges(read(text.toString().getBytes(UTF_8), "in", options)));
    }

    private static String word(Random random, String alphabet) {
        StringBuilder word = new StringBuilder("<");
        random.ints(4, 0, alphabet.length()).forEach(i -> word.append(alphabet.charAt(i)));
        return word + ">";
    }

    static byte[] bytes(String text) {
        return text.replace('/', '\n').getBytes(UTF_8);
    }

    static Graph read(byte[] bytes, String name, ReadOptions options) throws IOException {
        return GraphReader.read(new ByteArrayInputStream(bytes), name, options);
    }

    static String edges(Graph graph) {
        Set<String> edges = new TreeSet<>();
        for (int v = 0; v < graph.vertexCount(); v++) {
            for (int u : graph.neighbours(v)) {
                edges.add(edge(graph.name(u), graph.name(v)));
            }
            if (graph.hasLoop(v)) {
                edges.add(edge(graph.name(v), graph.name(v)));
            }
        }
        return String.join(" ", edges);
    }

    static String edge(String u, String v) {
        return u.compareTo(v) <= 0 ? u + "-" + v : v + "-" + u;
    }

    /** Takes one end of an uncovered edge, and then the other. */
    static int minimumCover(Graph graph) {
        return minimumCover(graph, new BitSet());
    }

    private static int minimumCover(Graph graph, BitSet taken) {
        Graph.Edge edge = graph.uncoveredEdge(taken).orElse(null);
        int best = edge == null ? taken.cardinality() : graph.vertexCount();
        for (int v : edge == null ? new int[0] : new int[] {edge.u(), edge.v()}) {
            taken.set(v);
            best = Math.min(best, minimumCover(graph, taken));
            taken.clear(v);
        }
        return best;
    }
}
