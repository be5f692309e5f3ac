package dev.proxylint.model;

import java.util.List;

/**
 * Everything in view. Lists are sorted by path, and each file belongs to one of the modules.
 *
 * @param problems the folders, build files, XML and settings that could not be read
 */
public record Project(
    List<BuildModule> modules,
    List<JavaFile> javaFiles,
    List<XmlFile> xmlFiles,
    List<SettingsFile> settings,
    List<Problem> problems) {}
