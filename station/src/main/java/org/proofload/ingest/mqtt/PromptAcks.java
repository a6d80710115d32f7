package org.proofload.ingest.mqtt;

import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelOption;
import io.netty.channel.socket.nio.NioChannelOption;
import jdk.net.ExtendedSocketOptions;

/**
 * Has TCP acknowledge what was read at once. Most MQTT clients keep the rest of a message back until its first part is
 * acknowledged (Nagle's algorithm), and Linux waits up to 40 ms with that. A STOP would come so much later. Other
 * systems do not offer the option, and Netty then leaves it out.
 */
final class PromptAcks extends ChannelInboundHandlerAdapter {
    private static final ChannelOption<Boolean> QUICK_ACK = NioChannelOption.of(ExtendedSocketOptions.TCP_QUICKACK);

    /** The option does not last, so it is set after every read. */
    @Override
    public void channelReadComplete(ChannelHandlerContext context) {
        if (context.channel().isActive()) {
            context.channel().config().setOption(QUICK_ACK, true);
        }
        context.fireChannelReadComplete();
    }
}
