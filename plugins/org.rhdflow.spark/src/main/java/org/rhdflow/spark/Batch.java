package org.rhdflow.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.rhdflow.pipeline.integrate.Sweep;

/** Tickets in compressed form. Those of a sweep are much alike, so they take far less heap than their rows. */
final class Batch implements Serializable {
    private static final long serialVersionUID = 1L;

    private final int size;
    private final byte[] compressed;

    Batch(List<Sweep.Ticket> tickets) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(new DeflaterOutputStream(bytes))) {
            out.writeObject(tickets.toArray(Sweep.Ticket[]::new));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        size = tickets.size();
        compressed = bytes.toByteArray();
    }

    int size() {
        return size;
    }

    /** Unpacks them anew at each call. */
    List<Sweep.Ticket> tickets() {
        try (ObjectInputStream in =
                new ObjectInputStream(new InflaterInputStream(new ByteArrayInputStream(compressed)))) {
            return List.of((Sweep.Ticket[]) in.readObject());
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException("cannot unpack the cases", e);
        }
    }
}
