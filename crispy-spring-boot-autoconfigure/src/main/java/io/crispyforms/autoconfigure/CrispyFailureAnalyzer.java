package io.crispyforms.autoconfigure;

import io.crispyforms.CrispyException;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.util.StringUtils;

/** Reports a mistake that stopped start-up as its cause and its fix, without the stack trace. */
final class CrispyFailureAnalyzer extends AbstractFailureAnalyzer<CrispyException> {

    @Override
    protected FailureAnalysis analyze(Throwable failure, CrispyException cause) {
        // Every message gives the cause in its first sentence and the fix in the rest.
        String[] sentences = StringUtils.split(cause.getMessage(), ". ");
        return sentences == null
                ? new FailureAnalysis(cause.getMessage(), null, cause)
                : new FailureAnalysis(sentences[0] + ".", sentences[1], cause);
    }
}
