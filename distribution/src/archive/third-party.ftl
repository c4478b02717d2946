<#-- The list of bundled libraries. Any that is not under the Apache License needs its terms here, by group. -->
<#assign terms = {
  "aopalliance": "Public domain",
  "com.google.ortools": "Apache License 2.0: licenses/apache_v2.txt
  It is unchanged, and its source is at https://github.com/google/or-tools. Its native code also contains:
  - Abseil, SCIP and SoPlex. Apache License 2.0: licenses/apache_v2.txt
  - HiGHS, Copyright (c) HiGHS, and utf8_range, Copyright (c) Yibo Cai and Google LLC. MIT License: licenses/mit.txt
  - Protocol Buffers, Copyright 2008 Google Inc., and RE2, Copyright (c) 2009 The RE2 Authors. BSD 3-Clause License: licenses/bsd_3.txt
  - COIN-OR's Cbc, Cgl, Clp, CoinUtils and Osi. Eclipse Public License 2.0: licenses/epl_only_v2.txt. Their source is at https://github.com/coin-or.
  - Eigen. Mozilla Public License 2.0: https://mozilla.org/MPL/2.0/. Its source is at https://eigen.tuxfamily.org.
  - Boost. Boost Software License 1.0: https://www.boost.org/LICENSE_1_0.txt
  - zlib, Copyright (C) Jean-loup Gailly and Mark Adler. zlib License: https://zlib.net/zlib_license.html
  - bzip2, Copyright (C) Julian R Seward. Its licence and its source are at https://sourceware.org/bzip2/.",
  "com.google.protobuf": "BSD 3-Clause License: licenses/bsd_3.txt
  Copyright 2008 Google Inc. All rights reserved.",
  "net.java.dev.jna": "Apache License 2.0, of the two that it offers: licenses/apache_v2.txt",
  "me.tongfei": "MIT License: licenses/mit.txt
  Copyright (c) 2015--2020 Tongfei Chen",
  "org.apache.pdfbox": "Apache License 2.0: licenses/apache_v2.txt
  The font of the figures, Liberation Sans, comes with pdfbox. Its LICENSE has the font's SIL Open Font License.",
  "org.jfree": "GNU Lesser General Public License, version 2.1 or later: licenses/lgpl_v2_1.txt
  (C) Copyright 2000-present, by David Gilbert and Contributors.
  It draws the figures, and is unchanged. Its source is in sources/. To use your own version of it,
  replace its jar in lib/, or the classes under org/jfree in the Spark jar.",
  "org.jline": "BSD 3-Clause License: licenses/bsd_3.txt
  Copyright (c) 2002-2024, the original author or authors. All rights reserved.",
  "org.ow2.asm": "BSD 3-Clause License: licenses/bsd_3.txt
  Copyright (c) 2000-2011 INRIA, France Telecom. All rights reserved.",
  "org.webjars.npm": "Apache License 2.0: licenses/apache_v2.txt
  Only dist/echarts.min.js is bundled. Each report.html embeds it, with its notice and licences.
  It contains parts of d3.js and tslib, and ZRender (BSD 3-Clause License: licenses/bsd_3.txt).
  ZRender is Copyright (c) 2017, Baidu Inc. All rights reserved."
}>
Third-party libraries in lazycfr

The licence and NOTICE files that a library carries are in libraries/, under its name. They also cover
the work of others that it contains.
<#list dependencyMap as entry>
<#assign library = entry.getKey() licences = entry.getValue()?join(", ")>

${library.groupId}:${library.artifactId}:${library.version}
<#if terms[library.groupId]??>
  ${terms[library.groupId]}
<#elseif licences?matches("[^,]*Apache[^,]*(, Version)? ?2(\\.0)?", "i")>
  Apache License 2.0: licenses/apache_v2.txt
<#else>
<#stop "Add the terms of ${library.groupId}:${library.artifactId} (${licences}) to third-party.ftl.">
</#if>
</#list>
