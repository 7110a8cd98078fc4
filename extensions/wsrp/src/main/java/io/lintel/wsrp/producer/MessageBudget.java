package io.lintel.wsrp.producer;

import io.lintel.wsrp.message.WsrpFault;
import io.lintel.wsrp.protocol.MessageLimit;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.Semaphore;

/**
 * Bounds what all the requests under way may have read, since a message is parsed before its sender is known. Only bytes
 * that have arrived count, and the first block of each is free, so large messages never keep out usual ones. Thread-safe.
 */
final class MessageBudget {
    private static final int BLOCK_BYTES = 64 * 1024;
    private static final int LARGEST_MESSAGES_AT_ONCE = 2;

    private final MessageLimit limit;
    private final Semaphore blocks;

    MessageBudget(MessageLimit limit) {
        this.limit = limit;
        this.blocks = new Semaphore(LARGEST_MESSAGES_AT_ONCE * (limit.bytes() / BLOCK_BYTES));
    }

    Share open() {
        return new Share();
    }

    /** What one request has taken, until it has been answered. */
    final class Share implements AutoCloseable {
        private int taken;

        byte[] read(InputStream in, String subject) throws IOException {
            var whole = new ByteArrayOutputStream();
            while (true) {
                byte[] block = in.readNBytes(BLOCK_BYTES);
                whole.writeBytes(block);
                if (whole.size() > limit.bytes()) {
                    throw limit.exceededBy(subject);
                }
                if (block.length < BLOCK_BYTES) {
                    return whole.toByteArray();
                }
                if (!blocks.tryAcquire()) {
                    throw WsrpFault.OPERATION_FAILED.because("too many large messages are under way; try again later");
                }
                taken++;
            }
        }

        @Override
        public void close() {
            blocks.release(taken);
            taken = 0;
        }
    }
}
