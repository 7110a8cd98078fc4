package io.lintel.check.migration;

import io.lintel.host.reference.ClassConstants;
import io.lintel.host.route.RouteRules;
import io.lintel.kernel.problem.Problem;
import io.lintel.kernel.resource.Extension;
import io.lintel.kernel.resource.ResourceView;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Finds the routes whose method and path a class spells out, and holds them to the server's rules. */
final class RouteScanner {
    private static final String ROUTE = "io/lintel/api/web/Route";

    private RouteScanner() {}

    static List<Problem> check(Extension extension, ResourceView view) throws IOException {
        List<Problem> problems = new ArrayList<>();
        ClassConstants.forEach(extension.root(), List.of(ROUTE), method -> {
            AbstractInsnNode next = after(method.instruction());
            if (method.text().matches("\\p{Alpha}+")
                    && next instanceof LdcInsnNode load
                    && load.cst instanceof String path
                    && path.contains("/")
                    && leadsToRoute(load)) {
                problems.addAll(RouteRules.check(method.text(), path, extension.name() + method.path(), view));
            }
        });
        return problems;
    }

    /** Whether the summary follows, and then no call before {@code Route.of}. */
    private static boolean leadsToRoute(AbstractInsnNode path) {
        AbstractInsnNode summary = after(path);
        for (AbstractInsnNode next = summary; summary instanceof LdcInsnNode && next != null; next = after(next)) {
            if (next instanceof MethodInsnNode call
                    && !call.name.equals("requireNonNull")
                    && !call.name.equals("<init>")) {
                return call.owner.equals(ROUTE) && call.name.equals("of");
            }
        }
        return false;
    }

    /** Passes over labels and line numbers. */
    private static @Nullable AbstractInsnNode after(@Nullable AbstractInsnNode instruction) {
        AbstractInsnNode next = instruction == null ? null : instruction.getNext();
        while (next != null && next.getOpcode() < 0) {
            next = next.getNext();
        }
        return next;
    }
}
