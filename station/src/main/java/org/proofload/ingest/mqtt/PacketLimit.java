package org.proofload.ingest.mqtt;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPipeline;
import io.netty.handler.codec.ByteToMessageDecoder;
import io.netty.handler.codec.CorruptedFrameException;
import io.netty.handler.codec.mqtt.MqttDecoder;
import java.util.List;
import org.proofload.ingest.payload.MessageLimits;

/**
 * Cuts an oversized MQTT packet short as it streams in, but leaves it over the limit. It can then be recorded as
 * malformed and acknowledged; were the connection dropped instead, the client would send it again for ever.
 */
final class PacketLimit extends ByteToMessageDecoder {
    /** Leaves room for the longest topic. */
    private static final int KEPT = MessageLimits.MOST_BYTES + (1 << 17);

    private int toPass;
    private int toSkip;

    /** Replaces the decoder that read CONNECT, which hands on any bytes that followed it. */
    static void install(ChannelPipeline pipeline) {
        String first = pipeline.context(MqttDecoder.class).name();
        pipeline.addAfter(first, "packetLimit", new PacketLimit())
                .addAfter("packetLimit", "packetDecoder", new MqttDecoder(KEPT + 8))
                .remove(first);
        pipeline.addFirst(new PromptAcks());
    }

    @Override
    protected void decode(ChannelHandlerContext context, ByteBuf in, List<Object> out) {
        if (toPass > 0) {
            int count = Math.min(toPass, in.readableBytes());
            toPass -= count;
            out.add(in.readRetainedSlice(count));
        } else if (toSkip > 0) {
            int count = Math.min(toSkip, in.readableBytes());
            toSkip -= count;
            in.skipBytes(count);
        } else {
            header(context, in, out);
        }
    }

    // The type byte, then the length in up to four bytes of seven bits, lowest first.
    private void header(ChannelHandlerContext context, ByteBuf in, List<Object> out) {
        int length = 0;
        for (int at = 1; at < in.readableBytes(); at++) {
            if (at > 4) {
                in.skipBytes(in.readableBytes());
                throw new CorruptedFrameException("a packet's length is not valid");
            }
            int digit = in.getUnsignedByte(in.readerIndex() + at);
            length |= (digit & 0x7f) << (7 * (at - 1));
            if (digit >= 0x80) {
                continue;
            }
            if (length <= KEPT) {
                toPass = 1 + at + length;
                decode(context, in, out);
                return;
            }
            ByteBuf header = context.alloc().buffer(5).writeByte(in.readByte());
            for (int shift = 0; shift < 28; shift += 7) {
                header.writeByte(((KEPT >> shift) & 0x7f) | (shift < 21 ? 0x80 : 0));
            }
            in.skipBytes(at);
            toPass = KEPT;
            toSkip = length - KEPT;
            out.add(header);
            return;
        }
    }
}
