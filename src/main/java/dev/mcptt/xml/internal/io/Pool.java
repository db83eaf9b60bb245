package dev.mcptt.xml.internal.io;

import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps a few costly objects for reuse, without a ThreadLocal that would outlive an undeploy. */
public final class Pool<T> {
  private static final int SLOTS = 32;
  // Slots on cache lines of their own, so that threads do not slow each other.
  private static final int STRIDE = 32;

  // The collector charges for every young object that is stored in an old one, which is what a
  // marshaller does all day. One that is replaced about this often stays young under load.
  private static final int USES = 4096;

  private final AtomicReferenceArray<@Nullable T> idle = new AtomicReferenceArray<>(SLOTS * STRIDE);
  private final Supplier<T> factory;

  public Pool(Supplier<T> factory) {
    this.factory = factory;
  }

  public T take() {
    T item = idle.getAndSet(slot(), null);
    return item != null ? item : factory.get();
  }

  /** Only for an object whose last use succeeded: after a failure its state is unknown. */
  public void giveBack(T item) {
    if (ThreadLocalRandom.current().nextInt(USES) != 0) {
      idle.lazySet(slot(), item);
    }
  }

  @SuppressWarnings("deprecation") // Its replacement needs Java 19.
  private static int slot() {
    return (int) (Thread.currentThread().getId() & (SLOTS - 1)) * STRIDE;
  }
}
