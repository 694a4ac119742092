package dc1520.server.web;

import io.netty.handler.ipfilter.IpFilterRuleType;
import io.netty.handler.ipfilter.IpSubnetFilterRule;
import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The proxies whose X-Forwarded-For header is believed. No host name is ever looked up. */
final class TrustedProxies {
    private final List<IpSubnetFilterRule> networks;

    /** @throws IllegalArgumentException with the first entry that is neither an IP address nor a network */
    TrustedProxies(List<String> entries) {
        networks = entries.stream().map(TrustedProxies::network).toList();
    }

    boolean include(InetAddress address) {
        InetSocketAddress socket = new InetSocketAddress(address, 0);
        return networks.stream().anyMatch(network -> network.matches(socket));
    }

    /**
     * Each proxy adds the address of its own caller at the end of X-Forwarded-For. So the header is read from the end,
     * for as long as a trusted proxy wrote it. What comes before that was written by the caller.
     */
    InetAddress caller(InetAddress peer, List<String> forwardedFor) {
        List<String> hops = forwardedFor.stream()
                .flatMap(header -> Arrays.stream(header.split(",", -1)))
                .toList();
        InetAddress caller = peer;
        for (int hop = hops.size() - 1; hop >= 0 && include(caller); hop--) {
            Optional<InetAddress> named = literal(withoutPort(hops.get(hop).strip()));
            if (named.isEmpty()) {
                break;
            }
            caller = named.get();
        }
        return caller;
    }

    static IpSubnetFilterRule network(String entry) {
        String[] parts = entry.strip().split("/", 2);
        InetAddress address = literal(parts[0]).orElseThrow(() -> new IllegalArgumentException(entry));
        int allBits = address.getAddress().length * Byte.SIZE;
        if (parts.length == 2 && !(parts[1].matches("\\d{1,3}") && Integer.parseInt(parts[1]) <= allBits)) {
            throw new IllegalArgumentException(entry);
        }
        int bits = parts.length == 2 ? Integer.parseInt(parts[1]) : allBits;
        return new IpSubnetFilterRule(address, bits, IpFilterRuleType.ACCEPT);
    }

    private static String withoutPort(String hop) {
        return hop.replaceFirst("^(\\[.*]|[\\d.]+):\\d+$", "$1");
    }

    private static Optional<InetAddress> literal(String text) {
        return Optional.ofNullable(NetUtil.createInetAddressFromIpAddressString(text));
    }
}
