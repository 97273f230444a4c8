package org.calderon.internal.study;

/** Gives the services that studies name. */
public interface Services {
    /** The service of one kind that a study uses, with its settings. */
    <T> Chosen<T> chosen(Kind<T> kind, Study study);
}
