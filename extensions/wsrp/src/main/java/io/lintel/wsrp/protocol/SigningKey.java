package io.lintel.wsrp.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.lintel.api.store.DocumentStore;
import io.lintel.api.store.Storage;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Optional;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/**
 * Signs what this portal hands out and must be able to trust when it comes back. The key is made on first use, and is in
 * the database, so that all nodes and a restored backup have it. Thread-safe.
 */
public final class SigningKey {
    /** The author of what is stored without anybody's asking. */
    public static final String SYSTEM = "__system";

    private static final String NAME = "signing";
    private static final String ALGORITHM = "HmacSHA256";
    private static final int SIGNATURE_LENGTH = 32;
    private static final String CIPHER = "AES/GCM/NoPadding";
    private static final int NONCE_BYTES = 12;
    private static final int TAG_BYTES = 16;
    private static final SecureRandom RANDOM = new SecureRandom();

    private final Storage storage;
    private final DocumentStore<Secret> secrets;

    public record Secret(String value) {}

    public SigningKey(Storage storage) {
        this.storage = storage;
        this.secrets = storage.documents("wsrp.key", Secret.class);
    }

    /** @param purpose so that what was signed for one use is refused for another */
    public String seal(String purpose, String text) {
        return signature(purpose, text) + text;
    }

    /** The text, if this portal has sealed it for that purpose. */
    public Optional<String> open(String purpose, @Nullable String sealed) {
        return Optional.ofNullable(sealed)
                .filter(whole -> whole.length() >= SIGNATURE_LENGTH)
                .map(whole -> whole.substring(SIGNATURE_LENGTH))
                .filter(text -> MessageDigest.isEqual(
                        seal(purpose, text).getBytes(UTF_8),
                        requireNonNull(sealed).getBytes(UTF_8)));
    }

    /** As {@link #seal}, but unreadable, and fit for a URL. The same text gives the same result, so a URL can be cached. */
    public String encrypt(String purpose, String text) {
        byte[] nonce = HexFormat.of().parseHex(signature("nonce " + purpose, text), 0, 2 * NONCE_BYTES);
        try {
            byte[] hidden = cipher(Cipher.ENCRYPT_MODE, purpose, nonce).doFinal(text.getBytes(UTF_8));
            byte[] whole = Arrays.copyOf(nonce, NONCE_BYTES + hidden.length);
            System.arraycopy(hidden, 0, whole, NONCE_BYTES, hidden.length);
            return Base64.getUrlEncoder().withoutPadding().encodeToString(whole);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("the JDK lacks " + CIPHER, e);
        }
    }

    /** The text, if this portal has encrypted it for that purpose. */
    public Optional<String> decrypt(String purpose, String encrypted) {
        try {
            byte[] whole = Base64.getUrlDecoder().decode(encrypted);
            if (whole.length < NONCE_BYTES + TAG_BYTES) {
                return Optional.empty();
            }
            Cipher cipher = cipher(Cipher.DECRYPT_MODE, purpose, Arrays.copyOf(whole, NONCE_BYTES));
            return Optional.of(new String(cipher.doFinal(whole, NONCE_BYTES, whole.length - NONCE_BYTES), UTF_8));
        } catch (GeneralSecurityException | IllegalArgumentException altered) {
            return Optional.empty();
        }
    }

    private Cipher cipher(int mode, String purpose, byte[] nonce) throws GeneralSecurityException {
        var key = new SecretKeySpec(HexFormat.of().parseHex(signature("cipher " + purpose, "")), "AES");
        Cipher cipher = Cipher.getInstance(CIPHER);
        cipher.init(mode, key, new GCMParameterSpec(TAG_BYTES * Byte.SIZE, nonce));
        return cipher;
    }

    /** The 32 hexadecimal digits that {@link #seal} puts before the text. */
    public String signature(String purpose, String text) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(new SecretKeySpec(secret().getBytes(UTF_8), ALGORITHM));
            return HexFormat.of()
                    .formatHex(mac.doFinal((digest(purpose) + text).getBytes(UTF_8)), 0, SIGNATURE_LENGTH / 2);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("the JDK lacks " + ALGORITHM, e);
        }
    }

    private String secret() {
        DocumentStore.Version<Secret> stored = secrets.all().get(NAME);
        return stored != null ? stored.value().value() : create();
    }

    private synchronized String create() {
        if (!secrets.all().containsKey(NAME)) {
            storage.change(SYSTEM, () -> {
                secrets.put(NAME, new Secret(random() + random()), DocumentStore.NEW);
                return NAME;
            });
        }
        return requireNonNull(secrets.all().get(NAME)).value().value();
    }

    /** 32 hexadecimal digits that cannot be guessed. */
    public static String random() {
        byte[] bytes = new byte[16];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    /** 32 hexadecimal digits of the text's SHA-256. */
    public static String digest(String text) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)), 0, 16);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("the JDK lacks SHA-256", e);
        }
    }
}
