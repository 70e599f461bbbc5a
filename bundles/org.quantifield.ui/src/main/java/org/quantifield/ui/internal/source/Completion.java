package org.quantifield.ui.internal.source;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.quantifield.ui.internal.parts.Widgets;
import org.quantifield.ui.internal.preview.Part;

/** Offers {@link Suggestions} in JFace's list of completions. */
record Completion(Supplier<Optional<Part>> part) implements IContentAssistProcessor {
  /** An assistant that asks for the completions off the UI thread. */
  static ContentAssistant assistant(Supplier<Optional<Part>> part) {
    ContentAssistant assistant = new ContentAssistant(true);
    assistant.setContentAssistProcessor(new Completion(part), IDocument.DEFAULT_CONTENT_TYPE);
    assistant.setInformationControlCreator(DefaultInformationControl::new);
    assistant.setProposalSelectorBackground(Widgets.PAPER);
    assistant.setProposalSelectorForeground(Widgets.INK);
    return assistant;
  }

  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    String text = viewer.getDocument().get();
    return Suggestions.at(text, Math.min(offset, text.length()), part.get()).stream()
        .map(
            found ->
                new CompletionProposal(
                    found.insertion(),
                    offset - found.typed(),
                    found.typed(),
                    found.insertion().length(),
                    null,
                    found.word(),
                    null,
                    found.description().isEmpty() ? null : asHtml(found.description())))
        .toArray(ICompletionProposal[]::new);
  }

  /** JFace wraps a description only if it may take it for HTML. */
  private static String asHtml(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;");
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return new IContextInformation[0];
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  @Override
  public @Nullable IContextInformationValidator getContextInformationValidator() {
    return null;
  }
}
