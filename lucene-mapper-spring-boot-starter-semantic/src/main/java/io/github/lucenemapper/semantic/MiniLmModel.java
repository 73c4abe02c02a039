package io.github.lucenemapper.semantic;

import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtSession;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.springframework.core.io.ClassPathResource;
import tools.jackson.databind.json.JsonMapper;

/** The quantized all-MiniLM-L6-v2, loaded into ONNX Runtime. Threads may share it until it is closed. */
final class MiniLmModel implements AutoCloseable {

    static final int DIMENSIONS = 384;
    private static final int MAX_TOKENS = 256;

    private final WordPieceTokenizer tokenizer = tokenizer();
    private final OrtEnvironment runtime = OrtEnvironment.getEnvironment();
    private final OrtSession session;

    MiniLmModel() throws IOException, OrtException {
        runtime.setTelemetry(false);
        try (OrtSession.SessionOptions options = new OrtSession.SessionOptions()) {
            // Its threads would otherwise keep the application's cores busy while they wait for work.
            options.addConfigEntry("session.intra_op.allow_spinning", "0");
            // Its own count is that of the host, whatever a container's limit is.
            options.setIntraOpNumThreads(Math.min(4, Runtime.getRuntime().availableProcessors()));
            session = runtime.createSession(resource("all-minilm-l6-v2-q.onnx"), options);
        }
    }

    static WordPieceTokenizer tokenizer() throws IOException {
        Map<String, Integer> vocabulary = new HashMap<>();
        JsonMapper.shared()
                .readTree(resource("all-minilm-l6-v2-q-tokenizer.json"))
                .at("/model/vocab")
                .forEachEntry((piece, number) -> vocabulary.put(piece, number.intValue()));
        return new WordPieceTokenizer(vocabulary, MAX_TOKENS);
    }

    private static byte[] resource(String name) throws IOException {
        return new ClassPathResource(name, MiniLmModel.class.getClassLoader()).getContentAsByteArray();
    }

    /**
     * Returns the mean of the text's token vectors, at length 1. Each text runs alone, because the model quantizes a batch
     * as a whole, so that a text's vector would depend on its neighbours.
     */
    float[] embed(String text) throws OrtException {
        long[] tokens = tokenizer.encode(text);
        long[] attended = new long[tokens.length];
        Arrays.fill(attended, 1);
        try (OnnxTensor ids = OnnxTensor.createTensor(runtime, new long[][] {tokens});
                OnnxTensor mask = OnnxTensor.createTensor(runtime, new long[][] {attended});
                OnnxTensor types = OnnxTensor.createTensor(runtime, new long[1][tokens.length]);
                OrtSession.Result result =
                        session.run(Map.of("input_ids", ids, "attention_mask", mask, "token_type_ids", types))) {
            return meanDirection(((OnnxTensor) result.get(0)).getFloatBuffer());
        }
    }

    private static float[] meanDirection(FloatBuffer tokenVectors) {
        float[] sum = new float[DIMENSIONS];
        for (int i = 0; i < tokenVectors.limit(); i++) {
            sum[i % DIMENSIONS] += tokenVectors.get(i);
        }
        double squares = 0;
        for (float component : sum) {
            squares += component * component;
        }
        float length = (float) Math.sqrt(squares);
        for (int i = 0; i < DIMENSIONS; i++) {
            sum[i] /= length;
        }
        return sum;
    }

    @Override
    public void close() throws OrtException {
        session.close();
    }
}
