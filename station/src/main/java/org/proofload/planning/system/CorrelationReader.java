package org.proofload.planning.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.FastMath;
import org.proofload.plan.Spelling;
import org.proofload.plan.Unit;
import org.proofload.plan.YamlNode;
import org.proofload.planning.Figures;
import org.proofload.planning.Inputs;
import org.proofload.planning.system.Member.Section;

/** Reads how the resistances or the traffic effects of sections are correlated. */
final class CorrelationReader {
    /** Correlation as a function of distance ÷ correlation length. */
    enum Kernel {
        EXPONENTIAL,
        MATERN,
        GAUSSIAN;

        double at(double distance) {
            return switch (this) {
                case EXPONENTIAL -> FastMath.exp(-distance);
                case MATERN -> (1 + Math.sqrt(3) * distance) * FastMath.exp(-Math.sqrt(3) * distance);
                case GAUSSIAN -> FastMath.exp(-distance * distance / 2);
            };
        }
    }

    private CorrelationReader() {}

    /**
     * The symmetric square root of the correlation matrix, which exists even where Cholesky's factor does not. Sections in
     * no group are independent.
     */
    static RealMatrix mixing(List<YamlNode> groups, List<Section> sections) {
        List<String> names = sections.stream().map(Section::name).toList();
        RealMatrix mixing = MatrixUtils.createRealIdentityMatrix(names.size());
        List<Integer> grouped = new ArrayList<>();
        for (YamlNode group : groups) {
            int start = grouped.size();
            for (YamlNode name : group.get("sections").items(names.size())) {
                int index = names.indexOf(name.choice(names));
                if (grouped.contains(index)) {
                    throw name.error(Spelling.quote(name.text()) + " is in a group already", "List each section once");
                }
                grouped.add(index);
            }
            List<Integer> members = grouped.subList(start, grouped.size());
            RealMatrix root = root(
                    group,
                    Inputs.oneOf(group, "matrix", "kernel").equals("matrix")
                            ? matrix(group.allow("sections", "matrix").get("matrix"), members.size())
                            : byDistance(
                                    group.allow("sections", "kernel", "length"),
                                    members.stream().map(sections::get).toList()));
            for (int i = 0; i < members.size(); i++) {
                for (int j = 0; j < members.size(); j++) {
                    mixing.setEntry(members.get(i), members.get(j), root.getEntry(i, j));
                }
            }
        }
        return mixing;
    }

    /** The same for one kernel over all sections. */
    static RealMatrix alongTheBeam(YamlNode node, List<Section> sections) {
        return root(node, byDistance(node.allow("kernel", "length"), sections));
    }

    private static double[][] byDistance(YamlNode group, List<Section> members) {
        Kernel kernel = group.get("kernel").choice(Kernel.class);
        double length = Inputs.size(group.get("length"), Unit.of("m"));
        double[] places = Figures.column(members, section -> section.line().section());
        return Arrays.stream(places)
                .mapToObj(from -> Figures.map(places, to -> kernel.at(Math.abs(to - from) / length)))
                .toArray(double[][]::new);
    }

    private static double[][] matrix(YamlNode node, int size) {
        List<YamlNode> rows = node.items();
        if (rows.size() != size || rows.stream().anyMatch(row -> row.items().size() != size)) {
            throw node.error("the matrix does not match its sections", "Give " + size + " rows of " + size + " values");
        }
        double[][] matrix = rows.stream()
                .map(row -> Figures.column(row.items(), value -> value.number(-1, 1)))
                .toArray(double[][]::new);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                if (matrix[i][j] != (i == j ? 1 : matrix[j][i])) {
                    throw rows.get(i)
                            .error(
                                    "value " + (j + 1) + " is wrong",
                                    "Make the matrix symmetric, with 1 on its diagonal");
                }
            }
        }
        return matrix;
    }

    private static RealMatrix root(YamlNode group, double[][] correlations) {
        EigenDecomposition eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(correlations));
        if (Arrays.stream(eigen.getRealEigenvalues()).anyMatch(value -> value < -1e-8)) {
            throw group.error("these correlations contradict each other", "Change them, or use a kernel");
        }
        double[] roots = Figures.map(eigen.getRealEigenvalues(), value -> Math.sqrt(Math.max(0, value)));
        return eigen.getV()
                .multiply(MatrixUtils.createRealDiagonalMatrix(roots))
                .multiply(eigen.getVT());
    }
}
