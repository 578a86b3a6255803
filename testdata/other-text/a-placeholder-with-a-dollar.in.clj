(ns ${package}.core)
