package org.proofload.planning;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proofload.reliability.Beta;
import org.proofload.reliability.StandardNormal;

/** The means that a {@link Sampler} found, in independent replicates whose scatter gives the numerical error. */
public final class Means {
    /** Sampling resolves no index beyond these. */
    private static final double HIGHEST = 6.5;

    private static final double LOWEST = -3;

    /** Nothing is conditioned on what is less likely than this. */
    private static final double IMPOSSIBLE = 1e-12;

    private final List<double[]> replicates;

    Means(List<double[]> replicates) {
        this.replicates = replicates;
    }

    public double mean(int function) {
        return replicates.stream().mapToDouble(sums -> sums[function]).sum() / replicates.size();
    }

    /**
     * The index of a failure given what was survived, with two standard errors.
     *
     * @param fails the function whose mean is the probability of that survival and the failure together
     * @return null if the model holds the survival impossible
     */
    public @Nullable Beta beta(int fails, int survived) {
        double condition = mean(survived);
        if (!(condition > IMPOSSIBLE)) {
            return null;
        }
        double probability = Math.min(1, mean(fails) / condition);
        double beta = -StandardNormal.quantile(probability);
        if (beta >= HIGHEST || beta <= LOWEST) {
            return beta > 0 ? new Beta(HIGHEST, 0, Beta.Bound.AT_LEAST) : new Beta(LOWEST, 0, Beta.Bound.AT_MOST);
        }
        double squares = replicates.stream()
                .mapToDouble(sums -> (sums[fails] - probability * sums[survived]) / condition)
                .map(residual -> residual * residual)
                .sum();
        int count = replicates.size();
        return Beta.of(beta, 2 * Math.sqrt(squares / count / (count - 1)) / StandardNormal.density(beta));
    }
}
