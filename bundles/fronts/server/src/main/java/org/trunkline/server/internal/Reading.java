package org.trunkline.server.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.trunkline.api.Fault;
import org.trunkline.api.Usage;

/** What came of reading uploaded files. */
sealed interface Reading {
    /** Refuses the request if the files have faults. */
    Valid valid();

    /** All that is known, for an answer in which faults are no refusal. */
    ObjectNode inFull();

    /**
     * A valid scenario as JSON, and what the API shows of it.
     *
     * @param command convert or import, whose options apply
     */
    record Valid(String command, ObjectNode description, byte[] document, List<Usage> account) implements Reading {
        @Override
        public Valid valid() {
            return this;
        }

        @Override
        public ObjectNode inFull() {
            ObjectNode answer = description.deepCopy().put("command", command);
            answer.putArray("faults");
            answer.set("account", Json.tree(account));
            return answer.set("document", Json.read(document));
        }
    }

    /**
     * Files that make no scenario.
     *
     * @param account of the parts that were read before the refusal
     * @param draft the document as far as it can be read, so that the page can show where the faults lie
     */
    record Faulty(String command, List<Fault> faults, List<Usage> account, Optional<ObjectNode> draft)
            implements Reading {
        @Override
        public Valid valid() {
            Problem problem = Problem.of(faults);
            problem.document().put("command", command);
            draft.ifPresent(whole ->
                    problem.document().set("draft", whole.deepCopy().retain("name", "nodes", "links", "switches")));
            throw problem;
        }

        @Override
        public ObjectNode inFull() {
            ObjectNode answer = Json.object().put("command", command);
            draft.ifPresent(whole -> answer.set("document", whole));
            answer.set("account", Json.tree(account));
            return answer.set("faults", Json.tree(faults));
        }
    }
}
