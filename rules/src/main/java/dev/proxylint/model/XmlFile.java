package dev.proxylint.model;

import java.nio.file.Path;

/** An XML file that configures a container. The module is given by its directory. */
public record XmlFile(Path path, Path module, XmlElement root) {}
