/** The samples in a JSON list of the station's frames, in order of time. */
exports.samplesOf = (text) =>
  JSON.parse(text)
    .flatMap(({ time, interval, values }) =>
      Object.entries(values).flatMap(([channel, readings]) =>
        readings.map((value, i) => ({ channel, millis: Date.parse(time) + Math.round(i * interval * 1000), value })),
      ),
    )
    .sort((a, b) => a.millis - b.millis);
