package org.proofload.ingest.binary;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.proofload.plan.Spelling;
import org.proofload.plan.Words;

/**
 * The way from a TDMS channel's stored values to its readings, by NI's scale properties.
 *
 * @param scaler the index of the DAQmx scaler that it starts from; 0 for any other channel
 * @param givesStrain whether its result is in m/m, whatever the file leaves unsaid
 */
record TdmsScaling(int scaler, DoubleUnaryOperator function, boolean givesStrain) {
    private static final Pattern SCALE = Pattern.compile("NI_Scale\\[(\\d{1,4})]_.*");
    private static final double STORED_VALUE = 0xFFFF_FFFFL;
    private static final int MOST_SCALES = 64;
    private static final int MOST_COEFFICIENTS = 32;

    /** A scaling that is not understood. Its message follows the channel's name. */
    static final class Unknown extends Exception {
        private static final long serialVersionUID = 1L;

        Unknown(String cause) {
            super(cause);
        }
    }

    /** @param lineage the channel, its group and the root; the first that has scales gives them */
    static TdmsScaling of(List<TdmsObject> lineage, TdmsIndex index) throws Unknown {
        for (TdmsObject holder : lineage) {
            if (holder.text("NI_Scaling_Status").equals("scaled")) {
                return from(index, STORED_VALUE, DoubleUnaryOperator.identity(), true);
            }
            double scales = holder.number("NI_Number_Of_Scales", highestScale(holder) + 1);
            if (scales > 0) {
                TdmsScaling chain = chain(holder, scales - 1, index);
                String last = holder.text("NI_Scale[" + (long) (scales - 1) + "]_Scale_Type");
                return new TdmsScaling(chain.scaler, chain.function, last.equals("Strain"));
            }
        }
        return from(index, STORED_VALUE, DoubleUnaryOperator.identity(), false);
    }

    private static int highestScale(TdmsObject holder) {
        return holder.properties.keySet().stream()
                .map(SCALE::matcher)
                .filter(Matcher::matches)
                .mapToInt(name -> Integer.parseInt(name.group(1)))
                .max()
                .orElse(-1);
    }

    /** The last scale gives the reading, and each names the one that feeds it. */
    private static TdmsScaling chain(TdmsObject holder, double last, TdmsIndex index) throws Unknown {
        DoubleUnaryOperator function = DoubleUnaryOperator.identity();
        double scale = last;
        for (int steps = 0; steps < MOST_SCALES; steps++) {
            String prefix = "NI_Scale[" + (long) scale + "]_";
            String type = holder.text(prefix + "Scale_Type");
            if (scale == STORED_VALUE || type.isEmpty()) {
                return from(index, scale, function, steps > 0);
            }
            Fields fields = new Fields(holder, prefix + type + "_");
            DoubleUnaryOperator step = switch (type) {
                case "Linear" -> linear(fields);
                case "Polynomial" -> polynomial(fields);
                case "Strain" -> strain(fields);
                default -> throw new Unknown("has the scaling " + Spelling.quote(type) + ", which is not understood");
            };
            function = steps == 0 ? step : function.compose(step);
            double input = holder.number(fields.prefix + "Input_Source", STORED_VALUE);
            scale = input == -1 ? STORED_VALUE : input;
        }
        throw new Unknown("has scales that feed each other in a circle");
    }

    /** @param source the id of a DAQmx scaler, or the stored value */
    private static TdmsScaling from(TdmsIndex index, double source, DoubleUnaryOperator function, boolean scaled)
            throws Unknown {
        if (!index.isDaqmx() && source == STORED_VALUE) {
            return new TdmsScaling(0, function, false);
        }
        for (int i = 0; i < index.scalers().size(); i++) {
            TdmsIndex.Scaler scaler = index.scalers().get(i);
            if (source == STORED_VALUE ? index.scalers().size() == 1 : scaler.id() == source) {
                int bit = scaler.bit();
                if (bit >= 0) {
                    return new TdmsScaling(i, function.compose(stored -> (int) stored >> bit & 1), false);
                }
                if (!scaled && scaler.type() != StoredType.F32 && scaler.type() != StoredType.F64) {
                    throw new Unknown("holds raw DAQmx counts, and the file gives no scale for them");
                }
                return new TdmsScaling(i, function, false);
            }
        }
        throw new Unknown("depends on a scale that the file does not describe");
    }

    /** The properties of one scale. */
    private record Fields(TdmsObject holder, String prefix) {
        double get(String field) throws Unknown {
            double value = holder.number(prefix + field, Double.NaN);
            if (!Double.isFinite(value)) {
                throw new Unknown("has a scale without its " + Spelling.quote(prefix + field));
            }
            return value;
        }
    }

    private static DoubleUnaryOperator linear(Fields fields) throws Unknown {
        double slope = fields.get("Slope");
        double intercept = fields.get("Y_Intercept");
        return x -> slope * x + intercept;
    }

    private static DoubleUnaryOperator polynomial(Fields fields) throws Unknown {
        double size = fields.get("Coefficients_Size");
        if (size < 1 || size > MOST_COEFFICIENTS) {
            throw new Unknown("has a polynomial scale with " + Words.number(size) + " coefficients");
        }
        double[] coefficients = new double[(int) size];
        for (int i = 0; i < coefficients.length; i++) {
            coefficients[i] = fields.get("Coefficients[" + i + "]");
        }
        return x -> {
            double sum = 0;
            for (int i = coefficients.length - 1; i >= 0; i--) {
                sum = sum * x + coefficients[i];
            }
            return sum;
        };
    }

    /** Strain in m/m from a bridge's voltage ratio r, by the configuration's number in NI-DAQmx. */
    private static DoubleUnaryOperator strain(Fields fields) throws Unknown {
        double factor = fields.get("Gage_Factor");
        double poisson = fields.get("Poisson_Ratio");
        double leads = 1 + fields.get("Lead_Wire_Resistance") / fields.get("Gage_Resistance");
        double initial = fields.get("Initial_Bridge_Voltage");
        double excitation = fields.get("Voltage_Excitation");
        double gain = fields.get("Bridge_Shunt_Calibration_Gain_Adjustment");
        int configuration = (int) fields.get("Configuration");
        DoubleUnaryOperator bridge = switch (configuration) {
            case 10183 -> r -> -r / factor;
            case 10184 -> r -> -2 * r / (factor * (1 + poisson));
            case 10185 -> r -> -2 * r / (factor * (1 + poisson + r * (1 - poisson)));
            case 10188 -> r -> -4 * r * leads / (factor * (1 + poisson + 2 * r * (1 - poisson)));
            case 10189 -> r -> -2 * r * leads / factor;
            case 10271, 10272 -> r -> -4 * r * leads / (factor * (1 + 2 * r));
            default -> throw new Unknown("has the strain bridge " + configuration + ", which is not understood");
        };
        return volts -> gain * bridge.applyAsDouble((volts - initial) / excitation);
    }
}
