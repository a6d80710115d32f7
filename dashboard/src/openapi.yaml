openapi: 3.1.0
info:
  title: Proofload station
  version: "1"
  description: >-
    One proof load test. Values are in the plan's units, and one that does not apply is null. Later releases may add
    properties. Any request may be refused with 401 (no valid token), 403 (role, host or origin), 413 (size) or 429 (rate).
security:
  - token: []

paths:
  /health:
    get:
      summary: Whether the monitor answers
      security: []
      responses:
        "200":
          description: It does.
          content:
            application/json:
              schema: { type: object, properties: { status: { const: ok } } }
        default: { $ref: "#/components/responses/Refusal" }
  /metrics:
    get:
      summary: The state for Prometheus
      responses:
        "200": { description: Text format 0.0.4., content: { text/plain: { schema: { type: string } } } }
        default: { $ref: "#/components/responses/Refusal" }
  /api/v1/state:
    get:
      summary: The verdict and all that it rests on
      responses:
        "200":
          description: >-
            The document that `--json` prints. A live test also has its latest `receipt`, and once it is finished and on
            disk its `seal`.
          content: { application/json: { schema: { $ref: "#/components/schemas/State" } } }
        default: { $ref: "#/components/responses/Refusal" }
  /api/v1/live:
    get:
      summary: The state as it changes, over a WebSocket
      description: The messages are described in docs/api.md.
      parameters:
        - { name: gzip, in: query, description: Sends long messages gzipped as binary., schema: { type: boolean } }
      responses:
        "101": { description: The socket is open. }
        default: { $ref: "#/components/responses/Refusal" }
  /api/v1/session:
    get:
      summary: Whose token this is
      responses:
        "200":
          description: The operator's name is empty; it comes with each command.
          content:
            application/json:
              schema:
                type: object
                properties: { role: { $ref: "#/components/schemas/Role" }, name: { type: string } }
        default: { $ref: "#/components/responses/Refusal" }
  /api/v1/plan:
    get:
      summary: The plan in force
      responses:
        "200":
          description: Fetch it again when the state's `course.revision` changes.
          content: { application/json: { schema: { $ref: "#/components/schemas/Plan" } } }
        default: { $ref: "#/components/responses/Refusal" }
  /api/v1/plan/preview:
    post:
      summary: What an amendment would do (operator only)
      description: It changes nothing. One is worked out at a time, and a plan that would be refused gives 409.
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: object, required: [plan], properties: { plan: { type: string, description: YAML. } } }
      responses:
        "200":
          description: The test so far, under the plan in force and under this one.
          content: { application/json: { schema: { $ref: "#/components/schemas/Preview" } } }
        default: { $ref: "#/components/responses/Refusal" }
  /api/v1/trainer:
    get:
      summary: The simulator of a rehearsal (operator only)
      description: 404 unless the station started the simulator.
      responses:
        "200": { $ref: "#/components/responses/Trainer" }
        default: { $ref: "#/components/responses/Refusal" }
    post:
      summary: Changes the speed of a rehearsal, or injects a fault or a failure (operator only)
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [action]
              properties:
                action: { enum: [speed, fault, mend, fail], description: mend ends every fault. }
                speed: { type: string, description: 'Times real time, or "max".' }
                kind: { type: string, description: One of faultKinds or failureKinds. }
                channel: { type: string }
                load: { type: number, description: The load at which it sets in. By default at once. }
                seconds: { type: number, description: How long a fault lasts. By default it stays. }
                size: { type: number, description: How bad a fault is. }
      responses:
        "200": { $ref: "#/components/responses/Trainer" }
        default: { $ref: "#/components/responses/Refusal" }
  /api/v1/log:
    get:
      summary: The event log, oldest first
      parameters:
        - { name: after, in: query, description: The last id already known., schema: { type: integer, default: 0 } }
      responses:
        "200":
          description: At most 500 entries; ask again for the rest.
          content:
            application/json:
              schema:
                type: object
                properties: { entries: { type: array, items: { $ref: "#/components/schemas/LogEntry" } } }
        default: { $ref: "#/components/responses/Refusal" }
  /api/v1/receipts:
    get:
      summary: The chain's hash at the start, at each step, at STOP and PROVEN, and at the end
      responses:
        "200":
          description: The latest 1000 since the station started, oldest first. A replay has none.
          content:
            application/json:
              schema:
                type: object
                properties:
                  test: { type: string, description: The plan's name. }
                  receipts: { type: array, items: { $ref: "#/components/schemas/Receipt" } }
        default: { $ref: "#/components/responses/Refusal" }
  /api/v1/trace:
    get:
      summary: A channel's zeroed readings in test time, thinned to their extremes
      parameters:
        - { name: channel, in: query, description: "Without it, the total load.", schema: { type: string } }
        - { name: from, in: query, schema: { type: string, format: date-time } }
        - { name: to, in: query, description: Not included., schema: { type: string, format: date-time } }
        - { name: points, in: query, schema: { type: integer, minimum: 8, maximum: 4000, default: 2000 } }
      responses:
        "200":
          description: Times are milliseconds since 1970. A null value starts a gap.
          content:
            application/json:
              schema:
                type: object
                properties:
                  times: { type: array, items: { type: integer } }
                  values: { type: array, items: { type: [number, "null"] } }
        default: { $ref: "#/components/responses/Refusal" }
  /api/v1/plan/drawing:
    get:
      summary: The picture of the plan's deck
      responses:
        "200":
          description: A `data:` address of a PNG or JPEG; null if the plan has no drawing.
          content:
            application/json:
              schema: { type: object, properties: { image: { type: [string, "null"] } } }
        default: { $ref: "#/components/responses/Refusal" }
  /api/v1/charts:
    get:
      summary: The charts that the operator has picked
      responses:
        "200": &charts
          description: All of the job's charts.
          content:
            application/json:
              schema:
                type: object
                properties: { charts: { type: array, maxItems: 24, items: { $ref: "#/components/schemas/Chart" } } }
        default: { $ref: "#/components/responses/Refusal" }
    post:
      summary: Adds a chart, or replaces the one of the same id (operator)
      requestBody: { content: { application/json: { schema: { $ref: "#/components/schemas/Chart" } } } }
      responses:
        "200": *charts
        default: { $ref: "#/components/responses/Refusal" }
  /api/v1/charts/{id}:
    delete:
      summary: Deletes a chart (operator)
      parameters: [{ name: id, in: path, required: true, schema: { type: string } }]
      responses:
        "200": *charts
        default: { $ref: "#/components/responses/Refusal" }
  /api/v1/snapshots:
    get:
      summary: Deflections, crack widths and the gauges of the deck's lines at the end of the first step and of the latest five
      responses:
        "200":
          description: Values are by channel.
          content:
            application/json:
              schema:
                type: object
                properties:
                  snapshots:
                    type: array
                    items:
                      type: object
                      properties:
                        load: { type: number }
                        values: { type: object, additionalProperties: { type: number } }
        default: { $ref: "#/components/responses/Refusal" }
  /api/v1/what-if:
    get:
      summary: The risk and the gain of a next load, from the latest step
      parameters:
        - { name: load, in: query, required: true, example: 1200, schema: { type: number, minimum: 0 } }
      responses:
        "200":
          description: >-
            Without a trusted indicator or a prior, β is the lower bound. The risk then comes from the step's cautious
            guess, and is null without one.
          content:
            application/json:
              schema:
                type: object
                properties:
                  load: { type: number }
                  sections:
                    type: array
                    items:
                      type: object
                      properties:
                        name: { type: string }
                        betaNext: { $ref: "#/components/schemas/Beta" }
                        risk: { type: [number, "null"] }
                        betaIfSurvived: { $ref: "#/components/schemas/Beta" }
        default: { $ref: "#/components/responses/Refusal" }
  /api/v1/resistance:
    get:
      summary: A section's resistance before and after the latest step, and its load effect in service
      parameters:
        - { name: section, in: query, required: true, example: midspan, schema: { type: string } }
      responses:
        "200":
          description: Probability densities at the total load effects x.
          content:
            application/json:
              schema:
                type: object
                properties:
                  section: { type: string }
                  unit: { type: string }
                  load: { type: number }
                  densities:
                    type: [object, "null"]
                    properties:
                      x: { $ref: "#/components/schemas/Numbers" }
                      resistanceBefore: { $ref: "#/components/schemas/Numbers" }
                      resistanceAfter: { $ref: "#/components/schemas/Numbers" }
                      loadEffect: { $ref: "#/components/schemas/Numbers" }
        default: { $ref: "#/components/responses/Refusal" }
  /api/v1/commands:
    post:
      summary: Give a command
      description: >-
        A supervisor may give only `note` and `request-stop`, and a reader only `enter` without a load. Both go under
        the name of their link.
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: "#/components/schemas/Command" } } }
      responses:
        "204": { description: "It is carried out, and on disk." }
        "409": { $ref: "#/components/responses/Refusal" }
        default: { $ref: "#/components/responses/Refusal" }
  /api/v1/observations:
    get:
      summary: The observations that are on disk, oldest first; in a replay, those up to its moment
      parameters:
        - { name: after, in: query, description: Only those with a higher number., schema: { type: integer } }
      responses:
        "200":
          description: Plain notes are in the log.
          content:
            application/json:
              schema:
                type: object
                properties: { observations: { type: array, items: { $ref: "#/components/schemas/Observation" } } }
        default: { $ref: "#/components/responses/Refusal" }
    post:
      summary: Seal an observation in the recording (any token but a reader's)
      description: After 429 or 503, or without an answer, send the same again.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [text]
              properties:
                text: { type: string, maxLength: 2000 }
                by: { type: string, maxLength: 80, description: Needed from the operator. Others sign as their link. }
                channel: { type: string, description: A sensor. Its place holds unless `x` and `y` are given. }
                x: { type: number, description: "Along the deck, in the deck's unit." }
                y: { type: number, description: Across the deck. }
                photo:
                  type: string
                  contentEncoding: base64
                  description: An upright JPEG or PNG of up to 2 MB and 4096 pixels a side.
                recording: { type: string, description: As a receipt names it. No other test then takes it. }
                waitedSeconds: { type: number, minimum: 0, description: How long ago it was written. }
                requestId:
                  type: string
                  maxLength: 80
                  description: A repeat gets the first observation, also after a restart.
      responses:
        "201":
          description: It is on disk.
          content: { application/json: { schema: { $ref: "#/components/schemas/Observation" } } }
        default: { $ref: "#/components/responses/Refusal" }
  /api/v1/observations/{number}/photo:
    get:
      summary: An observation's photo, as it was sealed
      parameters:
        - { name: number, in: path, required: true, schema: { type: integer } }
      responses:
        "200": { description: The file., content: { image/jpeg: {}, image/png: {} } }
        default: { $ref: "#/components/responses/Refusal" }
  /api/v1/downloads/{name}:
    get:
      summary: The report, an export or a copy of the whole recording so far; for the operator
      description: One is made at a time. A transfer that fails midway is cut off before its last chunk.
      parameters:
        - name: name
          in: path
          required: true
          schema:
            {
              enum:
                [
                  report.pdf,
                  report.html,
                  report.docx,
                  readings.csv,
                  steps.csv,
                  log.csv,
                  observations.zip,
                  recording.proofload,
                ],
            }
        - name: zone
          in: query
          description: >-
            The time zone of a report, such as America/Chicago, unless a report.yaml beside the recording names one.
            A US or Canadian zone makes Letter the default paper. Without it, or with an unknown one, times are in UTC.
          schema: { type: string }
      responses:
        "200":
          description: An attachment.
          content:
            application/pdf: {}
            text/html: {}
            application/vnd.openxmlformats-officedocument.wordprocessingml.document: {}
            text/csv: {}
            application/vnd.sqlite3: {}
        default: { $ref: "#/components/responses/Refusal" }
  /api/v1/recording:
    get:
      summary: Where a live test is recorded, and which drives could take a copy; for the operator
      responses:
        "200": { $ref: "#/components/responses/Places" }
        default: { $ref: "#/components/responses/Refusal" }
  /api/v1/recording/mirror:
    post:
      summary: Keeps a running second copy in a folder, in place of any earlier one; for the operator
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [folder]
              properties:
                folder: { type: string, maxLength: 1000, description: The whole path of a folder that exists. }
      responses:
        "200": { $ref: "#/components/responses/Places" }
        default: { $ref: "#/components/responses/Refusal" }
  /api/v1/recording/move:
    post:
      summary: Copies the recording to a folder, and goes on recording there; for the operator
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [folder]
              properties:
                folder: { type: string, maxLength: 1000, description: The whole path of a folder that exists. }
      responses:
        "200": { $ref: "#/components/responses/Places" }
        default: { $ref: "#/components/responses/Refusal" }
  /api/v1/replay:
    post:
      summary: Steers a replay; for the operator. A live station answers 404
      requestBody:
        content:
          application/json:
            schema:
              type: object
              description: What is left out stays as it is, except that a jump pauses.
              additionalProperties: false
              properties:
                time: { type: string, format: date-time, description: Brought within the recording. }
                jump:
                  {
                    enum:
                      [next-step, previous-step, next-alarm, previous-alarm, next-observation, previous-observation],
                  }
                playing: { type: boolean }
                speed: { type: number, minimum: 0.01, maximum: 10000 }
      responses:
        "200":
          description: Every other route now shows this moment. The state has it too, as `replay`.
          content: { application/json: { schema: { $ref: "#/components/schemas/Position" } } }
        default: { $ref: "#/components/responses/Refusal" }
  /api/v1/replay/marks:
    get:
      summary: When a replay's steps and alarms happen. A live station answers 404
      responses:
        "200":
          description: Of those within 1/500 of the recording's length, the first.
          content:
            application/json:
              schema:
                type: object
                properties: { marks: { type: array, items: { $ref: "#/components/schemas/Mark" } } }
        default: { $ref: "#/components/responses/Refusal" }
  /api/v1/links:
    get:
      summary: The links of supervisors, readers and the crew (operator only)
      responses:
        "200":
          description: "`watching` counts open pages."
          content:
            application/json:
              schema:
                type: object
                properties:
                  links:
                    type: array
                    items:
                      type: object
                      properties:
                        id: { type: string }
                        name: { type: string }
                        role: { $ref: "#/components/schemas/Role" }
                        issued: { type: string, format: date-time }
                        watching: { type: integer }
        default: { $ref: "#/components/responses/Refusal" }
    post:
      summary: Issue a link (operator only)
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [name]
              properties:
                name: { type: string, maxLength: 80 }
                role: { enum: [supervisor, reader, crew], default: supervisor }
      responses:
        "201":
          description: The token is never given out again.
          content:
            application/json:
              schema:
                type: object
                properties:
                  id: { type: string }
                  name: { type: string }
                  role: { $ref: "#/components/schemas/Role" }
                  token: { type: string }
                  link: { type: string, format: uri }
        default: { $ref: "#/components/responses/Refusal" }
  /api/v1/links/qr-code:
    post:
      summary: A link as a QR code (operator only)
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: object, required: [link], properties: { link: { type: string, maxLength: 600 } } }
      responses:
        "200":
          description: Its rows from the top, without the margin. 1 is a dark square and 0 a light one.
          content:
            application/json:
              schema: { type: object, properties: { rows: { $ref: "#/components/schemas/Texts" } } }
        default: { $ref: "#/components/responses/Refusal" }
  /api/v1/links/{id}:
    delete:
      summary: Revoke a link and close its pages (operator only)
      parameters:
        - { name: id, in: path, required: true, schema: { type: string } }
      responses:
        "204": { description: It is revoked. }
        default: { $ref: "#/components/responses/Refusal" }

components:
  securitySchemes:
    token: { type: http, scheme: bearer }
  responses:
    Places:
      description: The recording and its second copy.
      content:
        application/json:
          schema:
            type: object
            required: [file, mirror, offered, anyFolder]
            properties:
              file: { type: string }
              mirror: { type: [string, "null"] }
              offered: { type: array, items: { type: string } }
              anyFolder: { type: boolean, description: Whether a folder may be named that is not offered. }
    Trainer:
      description: What the simulator can do, and what has been injected.
      content:
        application/json:
          schema:
            type: object
            properties:
              speed: { type: string }
              load: { type: number, description: The true load. }
              loadUnit: { type: string }
              channels: { $ref: "#/components/schemas/Texts" }
              faultKinds:
                type: array
                items: { type: object, properties: { kind: { type: string }, needsChannel: { type: boolean } } }
              failureKinds: { $ref: "#/components/schemas/Texts" }
              faults:
                type: array
                items:
                  type: object
                  properties:
                    kind: { type: string }
                    channel: { type: [string, "null"] }
                    state: { enum: [waiting, active, over] }
              failure:
                type: [object, "null"]
                properties: { kind: { type: string }, load: { type: number }, begun: { type: boolean } }
    Refusal:
      description: Why not, in words for a person.
      content: { application/json: { schema: { type: object, properties: { error: { type: string } } } } }
  schemas:
    Numbers: { type: array, items: { type: number } }
    Texts: { type: array, items: { type: string } }
    Verdict: { enum: [CONTINUE, HOLD, PROVEN, STOP] }
    Role: { enum: [OPERATOR, SUPERVISOR, READER, CREW] }
    Values: { type: object, description: Raw values by channel., additionalProperties: { type: number } }
    Steps: { type: array, items: { $ref: "#/components/schemas/Step" } }
    Bound: { enum: [NONE, AT_LEAST, AT_MOST] }
    Beta:
      type: [object, "null"]
      properties: { value: { type: number }, error: { type: number }, bound: { $ref: "#/components/schemas/Bound" } }
    Command:
      type: object
      required: [kind]
      additionalProperties: false
      properties:
        kind:
          enum:
            - zero
            - zero-on-next-data
            - start
            - note
            - acknowledge
            - stop
            - request-stop
            - amend-steps
            - vouch
            - drop
            - void
            - align-clocks
            - finish
            - inspection
            - independent-check
            - waive
            - enter
            - correct
            - amend-plan
            - go-on
            - lift-stop
            - suspend
            - resume
        by: { type: string, maxLength: 80, description: Required of the operator. }
        reason:
          type: string
          maxLength: 2000
          description: Required for an override. For a note, its text; for an entry, its label.
        channel: { type: string, description: "For zero, vouch, drop, void and independent-check." }
        criterion: { type: string, description: "For waive, one of the plan's `waivable` names." }
        steps: { $ref: "#/components/schemas/Numbers", description: "For amend-steps and go-on, the loads to come." }
        from: { type: string, format: date-time, description: "For void, in test time." }
        to: { type: string, format: date-time }
        values: { $ref: "#/components/schemas/Values", description: For enter and correct. }
        entry:
          type: string
          format: date-time
          description: For correct, a time from `course.entries`. Without it, the latest entry with these channels.
        plan: { type: string, description: "For amend-plan, the whole plan in YAML." }
        requestId: { type: string, maxLength: 80, description: "A repeat is answered, but not carried out again." }
    Preview:
      type: object
      properties:
        changes:
          type: array
          items:
            type: object
            properties: { key: { type: string }, from: { type: [string, "null"] }, to: { type: [string, "null"] } }
        before:
          type: object
          properties:
            verdict: { $ref: "#/components/schemas/Verdict" }
            steps: { $ref: "#/components/schemas/Steps" }
        after:
          type: object
          properties:
            verdict: { $ref: "#/components/schemas/Verdict" }
            reasons: { $ref: "#/components/schemas/Texts" }
            steps: { $ref: "#/components/schemas/Steps" }
        loosened: { $ref: "#/components/schemas/Texts", description: "With any, the amendment is an override." }
        stopKept: { type: boolean, description: Whether a STOP would stand that the readings no longer give. }
    Position:
      type: object
      description: Times are by the station's clock.
      properties:
        time: { type: string, format: date-time }
        from: { type: string, format: date-time }
        to: { type: string, format: date-time }
        playing: { type: boolean }
        speed: { type: number }
        warning: { type: [string, "null"], description: Why the recording cannot be relied on. }
    Mark:
      type: object
      properties: { kind: { enum: [STEP, ALARM, OBSERVATION] }, time: { type: string, format: date-time } }
    Observation:
      type: object
      properties:
        number: { type: integer }
        time: { type: string, format: date-time, description: Of its arrival. }
        by: { type: string }
        text: { type: string }
        load: { type: [number, "null"], description: As the station showed it then; null if it was not known. }
        peak: { type: number, description: The highest load until then. }
        channel: { type: string, description: Empty for none. }
        at:
          type: [object, "null"]
          description: In the deck's unit.
          properties: { x: { type: number }, y: { type: number } }
        waitedSeconds: { type: integer, description: How long it took to reach the station. }
        late: { type: boolean, description: Whether that was so long that the load may have changed. }
        photo:
          type: [object, "null"]
          properties:
            mediaType: { type: string }
            widthPixels: { type: integer }
            heightPixels: { type: integer }
            bytes: { type: integer }
            sha256: { type: string }
    LogEntry:
      type: object
      properties:
        id: { type: integer }
        time: { type: string, format: date-time }
        testTime: { type: [string, "null"], format: date-time }
        kind: { enum: [VERDICT, STEP, ALARM, CONDITION, GAP, COMMAND, OVERRIDE, NOTE, INFO] }
        text: { type: string }
        by: { type: [string, "null"] }
        reason: { type: [string, "null"] }
    Receipt:
      type: object
      properties:
        recording: { type: string, description: The first 12 digits of the first entry's hash. }
        entry: { type: integer, description: The last entry that it vouches for. }
        hash: { type: string, description: "That entry's SHA-256, in hexadecimal." }
        time: { type: string, format: date-time, description: By the station's clock. }
        occasion: { enum: [START, STEP, STOP, PROVEN, END] }
        steps: { type: integer, description: How many had been assessed. }
    State:
      type: object
      properties:
        verdict: { $ref: "#/components/schemas/Verdict" }
        reasons: { $ref: "#/components/schemas/Texts" }
        samples: { type: integer, description: Channel values recorded. }
        simulated: { type: boolean, description: Whether any reading came from the simulator. }
        steps: { type: array, items: { $ref: "#/components/schemas/Step" } }
        name: { type: string }
        phase: { enum: [SETUP, RUNNING, FINISHED] }
        time: { type: string, format: date-time, description: By the station's clock. }
        testTime: { type: [string, "null"], format: date-time, description: Of the latest load sample. }
        action:
          type: object
          description: >-
            What the crew should do now. Once the target is reached, HOLD may come with UNLOAD, WAIT, CHECK, or with LOAD
            or PASS for a repeat cycle.
          properties:
            kind: { enum: [START, LOAD, HOLD, PASS, UNLOAD, WAIT, CHECK, DONE] }
            load: { type: [number, "null"] }
            seconds: { type: [number, "null"], description: Still to hold or wait. }
            text: { type: string }
        load:
          type: object
          properties:
            value: { type: [number, "null"] }
            unit: { type: string }
            peak: { type: number }
            highest: { type: number, description: The highest step held. }
            cleared: { type: number, description: The level that the crew may load to. }
            planned: { $ref: "#/components/schemas/Numbers" }
            hold:
              type: [object, "null"]
              properties: { level: { type: number }, heldSeconds: { type: number }, requiredSeconds: { type: number } }
        outlook:
          type: [object, "null"]
          description: >-
            The next planned step, for the section that governs it. On a ramp, betaNext and risk are for the rest of the
            way, by the latest readings.
          properties:
            nextLoad: { type: number }
            betaNext: { type: [number, "null"] }
            risk: { type: [number, "null"] }
            loadToTarget: { type: [number, "null"] }
            loadAtRiskLimit: { type: [number, "null"] }
        indicators:
          type: array
          items:
            type: object
            properties:
              section: { type: string }
              unit: { type: string }
              value: { type: number }
              top: { type: number, description: Of the ratio curve. }
        criteria: { type: array, items: { $ref: "#/components/schemas/Criterion" } }
        channels: { type: array, items: { $ref: "#/components/schemas/Channel" } }
        conditions:
          type: array
          items:
            type: object
            properties:
              name:
                type: string
                description: >-
                  As listed in docs/trust.md; later releases may add names. The command inspection ends jump, overshoot,
                  load-lost and record-cut, and independent-check ends unexpected.
                examples:
                  [stale, loose, sparse, jump, overshoot, load-lost, unexpected, weak-response, vouched, loaded-on]
              subject: { type: string }
              text: { type: string }
              blocking: { type: boolean, description: Whether it rules out CONTINUE. }
        alarms: { type: array, items: { $ref: "#/components/schemas/Alarm" } }
        cycles:
          type: array
          description: Completed holds and passes, in test time.
          items:
            type: object
            properties:
              load: { type: number }
              from: { type: string, format: date-time }
              to: { type: string, format: date-time }
        counts:
          type: object
          properties:
            frames: { type: integer }
            malformed: { type: integer }
            duplicates: { type: integer }
            late: { type: integer }
            lostFrames: { type: integer }
            retained: { type: integer }
            spikes: { type: integer }
        logSize: { type: integer, description: The id of the latest log entry. }
        trust: { $ref: "#/components/schemas/Trust" }
        course: { $ref: "#/components/schemas/Course" }
    Course:
      type: object
      description: Targets, breaks, typed entries and amendments.
      properties:
        targets:
          type: array
          items:
            type: object
            properties:
              name: { type: string }
              beta: { type: number }
              reachedAt: { type: [number, "null"], description: The load from which every step meets it. }
        goingOnTo: { type: [number, "null"], description: The load to go on to once the target is reached. }
        breaks:
          type: array
          description: In test time. The last has no end while the test is suspended.
          items:
            type: object
            properties:
              from: { type: string, format: date-time }
              to: { type: [string, "null"], format: date-time }
        readingsDue:
          type: array
          items:
            type: object
            properties:
              channel: { type: string }
              unit: { type: string }
              seconds: { type: [number, "null"], description: 0 if now; null if not before the load has changed. }
        entries:
          type: array
          description: The latest 200.
          items:
            type: object
            properties:
              time: { type: string, format: date-time, description: By the station's clock. }
              by: { type: string }
              label: { type: string }
              values: { $ref: "#/components/schemas/Values" }
              firstValues: { $ref: "#/components/schemas/Values", description: Those that a correction replaced. }
              queried: { type: boolean, description: Whether it was held back as a likely typing error. }
        revision: { type: integer, description: Counts the amendments and corrections. }
        stopCanBeLifted: { type: boolean }
    Trust:
      type: object
      description: How far the result can be relied on.
      properties:
        riskTaken:
          type: [number, "null"]
          description: The probability that the loading so far would have broken the structure.
        riskKnownFrom: { type: [number, "null"], description: The load from which that risk is counted. }
        outstanding:
          { $ref: "#/components/schemas/Texts", description: What stands between a reached target and PROVEN. }
        waived: { $ref: "#/components/schemas/Texts", description: The names of the waived criteria. }
        firmness:
          type: array
          description: For each section, once the target is reached.
          items:
            type: object
            properties:
              section: { type: string }
              lowBy:
                type: [number, "null"]
                description: The fraction by which its gauges may read low; null if the proof rests on no gauge.
              text: { type: string }
        comparisons:
          type: array
          description: Each step's reading of each channel that has an expected response.
          items:
            type: object
            properties:
              channel: { type: string }
              unit: { type: string }
              load: { type: number }
              measured: { type: number }
              expected: { type: number }
              within: { type: number, description: "The band, as a fraction of the expected reading." }
              inside: { type: boolean, description: "Whether it is in the band, allowing for the gauge's scatter." }
    Step:
      type: object
      properties:
        load: { type: number }
        verdict: { $ref: "#/components/schemas/Verdict" }
        sections: { type: array, items: { $ref: "#/components/schemas/Result" } }
        time: { type: [string, "null"], format: date-time }
        nextLoad: { type: [number, "null"], description: The load that betaNext is for. }
        reasons: { $ref: "#/components/schemas/Texts" }
    Result:
      type: object
      properties:
        name: { type: string }
        effect: { type: number }
        indicator:
          type: [number, "null"]
          description: With the basis PRIOR or LOWER_BOUND, a cautious guess for the risk and no measurement.
        betaAfter: { type: [number, "null"] }
        betaLowerBound: { type: number }
        betaDuring: { type: [number, "null"] }
        betaNext: { type: [number, "null"] }
        loadToTarget: { type: [number, "null"] }
        loadAtRiskLimit: { type: [number, "null"] }
        basis: { enum: [INDICATOR, PRIOR, LOWER_BOUND, UNTRUSTED] }
        errors: { type: object, description: Numerical errors., additionalProperties: { type: number } }
        bounds: { type: object, additionalProperties: { $ref: "#/components/schemas/Bound" } }
    Criterion:
      type: object
      properties:
        name: { type: string }
        kind: { type: string }
        channels: { $ref: "#/components/schemas/Texts" }
        value: { type: [number, "null"] }
        limit: { type: number }
        unit: { type: string }
        utilisation: { type: [number, "null"] }
        worst: { type: [number, "null"], description: The highest utilisation so far. }
        warn: { type: number }
        status:
          enum: [WAITING, OK, WARNING, CONFIRMING, EXCEEDED, NOT_JUDGED]
          description: >-
            WAITING until the latest loading is judged, even if value holds an earlier result. For NOT_JUDGED the note
            says why, such as a doubted gauge or a waiver.
        note: { type: string }
    Channel:
      type: object
      properties:
        name: { type: string }
        kind: { type: string }
        unit: { type: string }
        value: { type: [number, "null"], description: Calibrated and zeroed. }
        raw: { type: [number, "null"] }
        zero: { type: [number, "null"] }
        noise: { type: [number, "null"] }
        rateHz: { type: [number, "null"] }
        ageSeconds: { type: [number, "null"] }
        needed: { type: boolean, description: Whether the verdict depends on it. }
        status: { type: string, description: "ok, dropped or the name of its first condition." }
        health: { enum: [SOUND, AWAITING_ZERO, SILENT, FAULTY, DROPPED] }
    Alarm:
      type: object
      properties:
        id: { type: integer }
        level: { enum: [STOP, REQUEST, FAULT, WARNING] }
        text: { type: string }
        time: { type: string, format: date-time }
        active: { type: boolean }
        acknowledgedBy: { type: [string, "null"] }
        evidence:
          description: For a STOP by a limit or by distress.
          type: [object, "null"]
          properties:
            channel: { type: string }
            from: { type: string, format: date-time }
            to: { type: string, format: date-time }
            first: { type: number }
            worst: { type: number }
            latest: { type: number }
        stop:
          description: What a STOP was for. EARLIER is one that stands from before an amendment or an upgrade.
          enum: [DAMAGE, EARLIER, LIMIT, OPERATOR, PLAN, NONE]
    Chart:
      type: object
      description: A channel's name stands for its trace, and an empty name for the total load.
      required: [id, traces]
      properties:
        id: { type: string, pattern: "^[\\w-]{1,80}$" }
        x: { type: [string, "null"], description: Null for time. }
        traces: { type: array, maxItems: 8, uniqueItems: true, items: { type: string } }
    Point: { type: object, properties: { x: { type: number }, y: { type: number } } }
    Deck:
      type: [object, "null"]
      description: With every length in its unit. Null if no channel has a place on it.
      properties:
        unit: { type: string }
        outline: { type: array, items: { $ref: "#/components/schemas/Point" } }
        supports:
          type: array
          items:
            type: object
            properties:
              name: { type: string }
              from: { $ref: "#/components/schemas/Point" }
              to: { $ref: "#/components/schemas/Point" }
        patches:
          type: array
          items:
            type: object
            properties:
              name: { type: string }
              centre: { $ref: "#/components/schemas/Point" }
              length: { type: number }
              width: { type: number }
        paths:
          type: array
          items:
            type: object
            properties:
              name: { type: string }
              from: { $ref: "#/components/schemas/Point" }
              to: { $ref: "#/components/schemas/Point" }
              width: { type: number }
        lines:
          type: array
          items:
            { type: object, properties: { name: { type: string }, channels: { $ref: "#/components/schemas/Texts" } } }
        drawing:
          type: [object, "null"]
          properties:
            corner: { $ref: "#/components/schemas/Point" }
            width: { type: number }
            height: { type: number }
            checksum: { type: integer, description: Changes with the picture. }
        places:
          type: array
          items: { type: object, properties: { channel: { type: string }, x: { type: number }, y: { type: number } } }
    Plan:
      type: object
      properties:
        name: { type: string }
        assumptions: { $ref: "#/components/schemas/Texts" }
        goal: { type: [object, "null"], properties: { targetBeta: { type: number }, minBeta: { type: number } } }
        referenceYears: { type: number, description: The period that β in service is for. }
        code: { type: [string, "null"] }
        load:
          type: object
          properties:
            unit: { type: string }
            steps: { $ref: "#/components/schemas/Numbers" }
            cycles: { type: array, items: { type: integer } }
            unloads: { type: boolean }
            passes: { type: boolean }
            baseline: { type: number }
            holdSeconds: { type: number }
            tolerance: { type: number }
        sections:
          type: array
          items:
            type: object
            properties:
              name: { type: string }
              unit: { type: string }
              ratio:
                type: [object, "null"]
                properties:
                  unit: { type: string }
                  specimens: { type: integer }
                  points:
                    type: array
                    items:
                      type: object
                      properties: { at: { type: number }, mean: { type: number }, sd: { type: number } }
              gauges: { $ref: "#/components/schemas/Texts", description: The channels of its indicator. }
        deck: { $ref: "#/components/schemas/Deck" }
        profiles:
          type: array
          description: Channels that are drawn as one curve.
          items:
            type: object
            properties:
              kind: { type: string }
              name: { type: string, description: "Of the deck's line or the DIC line, or where the row lies." }
              across: { type: boolean, description: Whether the positions are across the structure. }
              unit: { type: string }
              positionUnit: { type: [string, "null"] }
              channels: { $ref: "#/components/schemas/Texts" }
              positions: { $ref: "#/components/schemas/Numbers" }
        deflection: { type: [string, "null"], description: The channel to plot the load against. }
        waivable: { $ref: "#/components/schemas/Texts", description: The names of the criteria that may be waived. }
        channels:
          type: array
          items:
            type: object
            properties:
              name: { type: string }
              label: { type: string }
              kind: { type: string }
              unit: { type: string }
              manual: { type: boolean, description: Whether its values are typed in. }
              load: { type: boolean, description: Whether it is a part of the test load. }
        contractLoad: { type: [number, "null"] }
        text: { type: [string, "null"], description: "The YAML, for the operator only: it names the site's servers." }
