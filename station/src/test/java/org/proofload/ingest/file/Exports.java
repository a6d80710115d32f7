package org.proofload.ingest.file;

/** Invented exports in the loggers' formats, with the quirks of real ones. */
final class Exports {
    /** Load at 200 Hz with rounded times; deflection at 100 Hz, so its columns end sooner. */
    static final String CATMAN = """
            HBM_CATMAN_DATAFILE_40

            07.05.2026
            09:01
            CHANNELS: 5
            SEPARATOR: 9
            MAXLINES: 4

            Zeit  1 - Standardmessrate\tKraft CH=2\tZeit  2 - Langsam\tWeg_Süd CH=7\tF gesamt
            s\tkN\ts\tµm\tKN
            07.05.2026-09:01\t07.05.2026-09:01\t07.05.2026-09:01\t07.05.2026-09:01\t07.05.2026-09:01
            \t\t\t\t
            T0 =07.05.2026 08:30:00\tT0 =07.05.2026 08:30:00\tT0 =07.05.2026 08:30:00\tT0 =07.05.2026 08:30:00\tT0 =07.05.2026 08:30:00
            dt =5 ms\tdt =5 ms\tdt =10 ms\tdt =10 ms\tdt =5 ms
            0  Tara\t1,5 kN Tara\t0  Tara\t-80 µm Tara\t-

            0\t1,250\t0\t1500\t2,500\t
            0,01\t-1000000\t0,01\t2500\t-2000000\t
            0,01\t2,125\t\t\t4,250\t
            0,02\t3,000\t\t\t6,000\t
            """;

    static final String TOA5 = """
            "TOA5","Span2","CR6","1001","CR6.Std.12","CPU:load.CR6","4242","Fast"\r
            "TIMESTAMP","RECORD","Site","F","Lvdt(1)"\r
            "TS","RN","","kN","mm"\r
            "","","Smp","Avg","Smp"\r
            "2026-05-07 23:59:59.5",7,"NAN",1.250,"NAN"\r
            "2026-05-07 24:00:00",8,"north",-7999,0\r
            "2026-05-08 00:00:00.5",9,"north",2.125,0.75\r
            """;

    static final String LVM = """
            LabVIEW Measurement\t
            Writer_Version\t2
            Separator\tTab
            Decimal_Separator\t,
            Multi_Headings\tYes
            X_Columns\tNo
            Date\t2026/05/07
            Time\t08:29:00,1234567890123456789
            ***End_of_Header***\t
            \t
            Channels\t2\t\t
            Samples\t2\t2\t
            Date\t2026/05/07\t2026/05/07\t
            Time\t08:30:00,5000000000000000001\t08:30:00,5000000000000000001\t
            Y_Unit_Label\tNewtons\tmm\t
            X_Dimension\tTime\tTime\t
            X0\t0,0000E+0\t0,0000E+0\t
            Delta_X\t2,500000E-1\t2,500000E-1\t
            ***End_of_Header***\t\t\t
            X_Value\tJack (Trigger)\tD\tComment
            \t1250,000\t1,125
            \t2500,000\t2,250\tcrack
            ***Start_Special***
            Level\t7\t7
            ***End_Special***
            \t
            Channels\t2\t\t
            Date\t2026/05/07\t2026/05/07\t
            Time\t08:30:03,5\t08:30:03,5\t
            Y_Unit_Label\tNewtons\tmm\t
            X0\t0,0000E+0\t0,0000E+0\t
            ***End_of_Header***\t\t\t
            X_Value\tJack (Trigger)\tD\tComment
            \t5000,000\tNaN
            """;

    static final String MTS = """
            MTS793|MPT|DEU|1|2|,|.|:|49|1|1|A

            Bediener Information\t\tZeit:\t3,5\ts\t07.05.2026 08:30:03
            Höhe :\t450
            Bediener Information Ende

            Datenerfassung\t\tZeit:\t12,5\ts\t07.05.2026 08:30:12
            Datum\tLaufzeit\tCh 1 Kraft\t4711
            d\ts\tkN\tmm
            46149\t10,5\t-1,250\t1,125
            46149\t11\t-2,5E+1\t2,25

            Datenerfassung\t\tZeit:\t12,6\ts\t07.05.2026 08:30:12
            Ch 1 Kraft\t4711
            kN\tmm
            -99\t9,9

            Datenerfassung\t\tZeit:\t14\ts\t07.05.2026 08:30:14
            Datum\tLaufzeit\tCh 1 Kraft\t4711
            d\ts\tkN\tmm
            46149\t13,5\t-30\t3
            """;

    private Exports() {}
}
