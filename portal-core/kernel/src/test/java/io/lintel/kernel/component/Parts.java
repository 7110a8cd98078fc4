package io.lintel.kernel.component;

import io.lintel.api.component.Lifecycle;
import io.lintel.api.component.Parameters;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;

/** Components and plugins for the kernel's tests. They note what happens to them in the {@link Journal}. */
final class Parts {
    private Parts() {}

    public static final class Journal {
        final List<String> lines = new CopyOnWriteArrayList<>();
        final Semaphore fuel = new Semaphore(0);
    }

    public interface Engine {}

    public static class Petrol implements Engine, Lifecycle {
        final Journal journal;
        final Parameters parameters;

        public Petrol(Journal journal, Parameters parameters) {
            this.journal = journal;
            this.parameters = parameters;
        }

        public void fit(Part part) {
            journal.lines.add("fit " + part.name());
        }

        @Override
        public void start() {
            journal.lines.add("start " + getClass().getSimpleName());
        }

        @Override
        public void stop() {
            journal.lines.add("stop " + getClass().getSimpleName());
        }
    }

    public static final class Electric extends Petrol {
        public Electric(Journal journal, Parameters parameters) {
            super(journal, parameters);
        }
    }

    public static final class Car extends Petrol {
        final Engine engine;

        public Car(Journal journal) {
            this(journal, null);
        }

        public Car(Journal journal, Engine engine) {
            super(journal, Parameters.NONE);
            this.engine = engine;
        }

        public Car(Journal journal, Engine engine, Thread notAComponent) {
            this(journal);
        }
    }

    public static final class Stalling extends Petrol {
        public Stalling(Journal journal) {
            super(journal, Parameters.NONE);
        }

        @Override
        public void start() {
            throw new IllegalStateException("no fuel");
        }
    }

    public static final class Waiting extends Petrol {
        public Waiting(Journal journal) {
            super(journal, Parameters.NONE);
        }

        @Override
        public void start() {
            journal.fuel.acquireUninterruptibly();
        }
    }

    public static final class Unfinished implements Engine {
        public Unfinished(Journal journal) {
            journal.fuel.acquireUninterruptibly();
        }
    }

    public record Part(String name) {
        public Part(Parameters parameters) {
            this(parameters.value("name").orElseThrow(() -> new IllegalArgumentException("a part needs a name")));
        }
    }

    public record Hen(Egg egg) {}

    public record Egg(Hen hen) {}

    public record Logged(Journal inner) {}

    public static class Base {
        private String inherited;

        String inherited() {
            return inherited;
        }
    }

    public static final class Everything extends Base {
        int count;
        long big;
        double ratio;
        boolean on;
        Date when;
        int[] numbers;
        Set<String> tags;
        Map<String, Integer> sizes;
        Everything inner;
    }
}
