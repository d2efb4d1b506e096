package org.dotmark.worker;

import java.io.EOFException;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.Objects;
import org.dotmark.api.Settings;
import org.dotmark.api.Solver;
import org.dotmark.model.Answer;
import org.dotmark.model.Problem;
import org.dotmark.wire.AnswerFrame;
import org.dotmark.wire.Kind;
import org.dotmark.wire.Link;
import org.dotmark.wire.MalformedException;
import org.dotmark.wire.ProblemFrame;
import org.dotmark.wire.Setup;
import org.jspecify.annotations.Nullable;

/** Answers requests one by one, until the host closes the socket. */
public final class Worker {
  private final Link link;
  private @Nullable Solver solver;

  private Worker(Link link) {
    this.link = link;
  }

  /** Takes the path of the host's socket. */
  public static void main(String[] args) throws IOException, MalformedException {
    Lifeline.watch();
    // Connecting before any of the solver's code runs lets the host tell its faults from ours.
    new Worker(new Link(SocketChannel.open(UnixDomainSocketAddress.of(args[0])))).serve();
    System.exit(0);
  }

  private void serve() throws IOException, MalformedException {
    while (true) {
      Link.Frame request;
      try {
        request = link.receiveRequest();
      } catch (EOFException hostIsDone) {
        return;
      }
      try {
        composeReply(request);
      } catch (Throwable thrown) {
        Failures.composeReply(link, thrown);
      }
      // A flag that the solver left set would make the socket close itself.
      Thread.interrupted();
      link.send(request.ticket());
    }
  }

  private void composeReply(Link.Frame request) throws Throwable {
    switch (request.kind()) {
      case SETUP -> {
        Setup setup = Setup.read(request.content());
        solver = PluginJar.instantiate(Path.of(setup.jar()), setup.className());
        solver.prepare(new Settings(setup.parameters(), setup.memoryBytes(), setup.accuracy()));
        link.compose(Kind.READY);
      }
      case SETTLE -> {
        System.gc();
        link.compose(Kind.READY);
      }
      case SOLVE -> {
        Problem problem = ProblemFrame.read(request.content());
        Answer answer = Objects.requireNonNull(solver).solve(problem);
        if (answer == null) {
          throw new MalformedException("solve() returned null");
        }
        AnswerFrame.write(link, problem, answer);
      }
      default -> throw new IllegalStateException(request.kind() + " is not a request");
    }
  }
}
