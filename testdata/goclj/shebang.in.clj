#!/usr/bin/env bb
(println   1)
